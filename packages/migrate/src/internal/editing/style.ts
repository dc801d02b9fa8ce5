import detectIndent from 'detect-indent'
import type { Node, SourceFile } from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'

/** How a file is written, so that new text can match it. */
export interface WritingStyle {
  /** One level of indentation. */
  indent: string
  lineEnding: string
  /** How long a line may be. */
  width: number
  /** What ends a statement: a semicolon, or nothing. */
  semicolon: string
  /** What follows the last property of an object that spans lines: a comma, or nothing. */
  lastComma: string
  /** A string literal. */
  quote(text: string): string
  /** The one parameter of an arrow function, with or without brackets. */
  parameter(name: string): string
}

export function styleOf(file: SourceFile): WritingStyle {
  const { text } = file
  const lines = text.split('\n')
  const nodes = findAll(file, () => true)
  const strings = nodes.filter((it) => ts.isStringLiteral(it) && !ts.isJsxAttribute(it.parent))
  const statements = nodes.filter(
    (it) =>
      ts.isImportDeclaration(it) ||
      ts.isVariableStatement(it) ||
      ts.isReturnStatement(it) ||
      ts.isExpressionStatement(it),
  )
  const tallObjects = nodes
    .filter(ts.isObjectLiteralExpression)
    .filter(
      (it) => it.properties.length > 0 && /\n\s*\}$/.test(text.slice(it.properties.end, it.end)),
    )
  const soleParameters = nodes
    .filter(ts.isArrowFunction)
    .filter((it) => it.parameters.length === 1 && !it.type && !it.typeParameters)
    .flatMap((it) => it.parameters.filter((each) => each.getWidth() === each.name.getWidth()))
    .filter(({ name }) => ts.isIdentifier(name))

  const mark = isMostly(strings, (it) => text[it.end - 1] === '"') ? '"' : "'"
  const omitsBrackets = isMostly(soleParameters, (it) => text[it.pos - 1] !== '(')
  return {
    indent: indentUnitOf(file, nodes),
    lineEnding: isMostly(text.match(/\r?\n/g) ?? [], (it) => it === '\r\n') ? '\r\n' : '\n',
    width: lines.filter((line) => line.trimEnd().length > 80).length * 50 > lines.length ? 100 : 80,
    semicolon: isMostly(statements, (it) => text[it.end - 1] === ';') ? ';' : '',
    lastComma: isMostly(tallObjects, (it) => !it.properties.hasTrailingComma) ? '' : ',',
    quote: (content) => {
      const escaped = JSON.stringify(content).slice(1, -1).replaceAll('\\"', '"')
      return mark + escaped.replaceAll(mark, `\\${mark}`) + mark
    },
    parameter: (name) => (omitsBrackets ? name : `(${name})`),
  }
}

function isMostly<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length * 2 > items.length
}

/** Goes by the lines on which code starts, as comments and template literals keep to no rule. */
function indentUnitOf(file: SourceFile, nodes: Node[]): string {
  const lines = file.text.split('\n')
  const starts = new Set(nodes.map((it) => file.getLineAndCharacterOfPosition(it.getStart()).line))
  return detectIndent([...starts].map((line) => lines[line]).join('\n')).indent || '  '
}
