import detectIndent from 'detect-indent'
import type { Node, SourceFile } from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'

/** How a file is written, so that new text can match it. */
export interface WritingStyle {
  /** One level of indentation. */
  indent: string
  lineEnding: string
  /** What ends a statement: a semicolon, or nothing. */
  semicolon: string
  /** A string literal. */
  quote(text: string): string
}

export function styleOf(file: SourceFile): WritingStyle {
  const { text } = file
  const nodes = findAll(file, () => true)
  const strings = nodes.filter((it) => ts.isStringLiteral(it) && !ts.isJsxAttribute(it.parent))
  const statements = nodes.filter(
    (it) =>
      ts.isImportDeclaration(it) ||
      ts.isVariableStatement(it) ||
      ts.isReturnStatement(it) ||
      ts.isExpressionStatement(it),
  )

  const mark = isMostly(strings, (it) => text[it.end - 1] === '"') ? '"' : "'"
  return {
    indent: indentUnitOf(file, nodes),
    lineEnding: isMostly(text.match(/\r?\n/g) ?? [], (it) => it === '\r\n') ? '\r\n' : '\n',
    semicolon: isMostly(statements, (it) => text[it.end - 1] === ';') ? ';' : '',
    quote: (content) => {
      const escaped = JSON.stringify(content).slice(1, -1).replaceAll('\\"', '"')
      return mark + escaped.replaceAll(mark, `\\${mark}`) + mark
    },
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
