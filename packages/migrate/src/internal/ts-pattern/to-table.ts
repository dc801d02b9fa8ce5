import type { Expression, Type } from 'typescript'
import {
  afterTrailingComments,
  commentsBetween,
  indentAt,
  isFirstOnLine,
  spansLines,
} from '../editing/lines.js'
import type { Rewrite } from '../editing/rewrite.js'
import type { WritingStyle } from '../editing/style.js'
import { ts } from '../project/typescript.js'
import { isIdentifierText } from '../syntax/nodes.js'
import type { MatchChain } from './chain.js'
import { adaptHandler } from './handlers.js'
import type { HandlerLabels, TablePlan } from './table-plan.js'

/** Keeps the value and the handlers where they are, and replaces what is between them. */
export function convertToTable(
  chain: MatchChain,
  { key, rows, ending }: TablePlan,
  rewrite: Rewrite,
): void {
  const { start, value, spot } = chain
  const { file, style } = rewrite.draft
  const { text } = file
  const outer = indentAt(text, start.getStart())
  const inner = outer + style.indent
  const isTall = spansLines(text, start.getStart(), ending.call.end)
  const keyed = key === undefined ? '' : keyArgument(key, spot.types, style)

  /** What goes between two kept pieces: the comments there, each beside or above what it was. */
  const joint = (from: number, callEnd: number, to: number, nextIndent: string): string => {
    const lineEnd = afterTrailingComments(text, callEnd)
    const comments = commentsBetween(text, from, to).map(({ pos, end }) => {
      const isBeside = end <= lineEnd && !isFirstOnLine(text, pos)
      return (isBeside || !isTall ? ' ' : `\n${inner}`) + text.slice(pos, end)
    })
    const blankLine = /^[ \t]*\r?\n[ \t]*\r?\n/.test(text.slice(lineEnd, to)) ? '\n' : ''
    const all = comments.join('') + (isTall ? `\n${nextIndent}` : ' ')
    return all.replace('\n', `${blankLine}\n`)
  }

  const name = rewrite.use(key === undefined ? 'whenValue' : 'when')
  rewrite.replaceCode(start.getStart(), value.getStart(), `${name}(`)
  rewrite.shift(value.getStart(), value.end, outer.length - indentAt(text, value.getStart()).length)

  let previous = { end: value.end, callEnd: start.end, closing: `, ${keyed}{` }
  for (const [index, row] of rows.entries()) {
    const { handler, link } = row
    const at = handler.getStart()
    const [opening, closing] = aroundHandler(row.labels, `${value.getText()}, ${keyed}`, rewrite)
    const between = joint(previous.end, previous.callEnd, at, inner)
    rewrite.replace(previous.end, at, previous.closing + between + opening)
    if (link !== ending || chain.isVersion4) adaptHandler(handler, [], rewrite)
    rewrite.shift(at, handler.end, inner.length - indentAt(text, at).length)
    const comma = isTall || index < rows.length - 1 ? ',' : ''
    previous = { end: handler.end, callEnd: link.call.end, closing: closing + comma }
  }
  const between = joint(previous.end, previous.callEnd, ending.call.end, outer)
  rewrite.replace(previous.end, ending.call.end, `${previous.closing}${between}})`)
}

/** The text before and after a handler in a table. */
function aroundHandler(
  labels: HandlerLabels,
  valueAndKey: string,
  rewrite: Rewrite,
): [string, string] {
  const { style } = rewrite.draft
  if (labels === '_') return ['_: ', '']
  if (labels === 'none') return [`[${rewrite.use('none')}]: `, '']
  const [only, ...others] = labels
  if (only && others.length === 0) return [`${propertyNameOf(only, style)}: `, '']
  const list = labels.map((label) => label.getText()).join(', ')
  return [`...${rewrite.use('oneOf')}(${valueAndKey}[${list}], `, ')']
}

/** A label as a property name: `circle`, `'two words'`, `404` or `[Kind.Box]`. */
function propertyNameOf(label: Expression, style: WritingStyle): string {
  if (ts.isStringLiteralLike(label)) {
    if (isIdentifierText(label.text)) return label.text
    return ts.isStringLiteral(label) ? label.getText() : style.quote(label.text)
  }
  const isName = ts.isNumericLiteral(label) || /^(true|false)$/.test(label.getText())
  return isName ? label.getText() : `[${label.getText()}]`
}

/** The argument that names a key, with its comma. `when` reads `type` by itself, or else `tag`. */
function keyArgument(key: string, members: Type[], style: WritingStyle): string {
  const isDefault = key === 'type' && !members.some((member) => member.getProperty('tag'))
  return isDefault ? '' : `${style.quote(key)}, `
}
