// How a file is written, so that new code can follow its style.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'

export type SourceCode = Readonly<TSESLint.SourceCode>
export type NodeOrToken = TSESTree.Node | TSESTree.Token

export interface FileStyle {
  quote: string
  /** What ends a statement: `;` or nothing. */
  semicolon: string
  /** One level of indentation. */
  indent: string
  newline: string
}

const statementsWithSemicolons = /^(Import|Variable|TSTypeAlias)Declaration$|^ExpressionStatement$/

export function styleOf(source: SourceCode): FileStyle {
  const { tokens, body } = source.ast
  const statement =
    body.find(({ type }) => statementsWithSemicolons.test(type)) ?? body.at(-1) ?? source.ast
  // Tokens leave out the lines of comments and templates, whose indentation says nothing.
  const indented = tokens.find(
    (token) => token.type !== 'JSXText' && token.loc.start.column > 0 && startsLine(source, token),
  )
  return {
    quote: tokens.find(({ type }) => type === 'String')?.value[0] ?? "'",
    semicolon: source.getLastToken(statement)?.value === ';' ? ';' : '',
    indent: indented ? indentationAt(source, indented) : '  ',
    newline: /\r?\n/.exec(source.text)?.[0] ?? '\n',
  }
}

/** The indentation of the line on which a node or token starts. */
export function indentationAt(source: SourceCode, { loc }: NodeOrToken): string {
  return /^\s*/.exec(source.lines[loc.start.line - 1] ?? '')?.[0] ?? ''
}

/** Whether a node or token is the first thing on its line. */
export function startsLine(source: SourceCode, item: NodeOrToken): boolean {
  return indentationAt(source, item).length === item.loc.start.column
}

/** A string literal, in the file's quotes unless the other kind needs no escapes. */
export function quoted({ quote }: FileStyle, text: string): string {
  const other = quote === '"' ? "'" : '"'
  const mark = text.includes(quote) && !text.includes(other) ? other : quote
  const inside = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"')
  return mark + inside.replaceAll(mark, `\\${mark}`) + mark
}

export function isIdentifierName(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)
}

/** A name as the key of an object literal. */
export function keyFor(style: FileStyle, name: string): string {
  // Written any other way, this key would set the object's prototype.
  if (name === '__proto__') return `[${quoted(style, name)}]`
  const isNumber = /^\d/.test(name) && String(Number(name)) === name
  return isNumber || isIdentifierName(name) ? name : quoted(style, name)
}

/**
 * The body of a handler that is still to be written. It takes several lines if it is given the
 * indentation of its first.
 */
export function throwingBody(
  style: FileStyle,
  errorClass: string,
  label: string,
  indentation?: string,
): string {
  const statement = `throw new ${errorClass}(${quoted(style, `Not implemented: ${label}`)})${style.semicolon}`
  if (indentation === undefined) return `{ ${statement} }`
  const line = style.newline + indentation
  return `{${line}${style.indent}${statement}${line}}`
}
