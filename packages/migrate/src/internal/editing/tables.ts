import type { Expression } from 'typescript'
import { propertyNameOf } from '../syntax/tags.js'
import type { Rewrite } from './rewrite.js'
import type { WritingStyle } from './style.js'

/** The tags that a handler takes, or the name that it has instead. */
export type HandlerLabels = Expression[] | 'none' | '_'

/** The text before and after a handler in a table. `indent` is that of its line. */
export function aroundHandler(
  labels: HandlerLabels,
  valueAndKey: string,
  indent: string,
  rewrite: Rewrite,
): [string, string] {
  const { style } = rewrite.draft
  if (labels === '_') return ['_: ', '']
  if (labels === 'none') return [`[${rewrite.use('none')}]: `, '']
  const [only, ...others] = labels
  if (only && others.length === 0) return [`${propertyNameOf(only, style)}: `, '']
  return [`...${rewrite.use('oneOf')}(${valueAndKey}${listOf(labels, indent, style)}, `, ')']
}

function listOf(labels: Expression[], indent: string, style: WritingStyle): string {
  const texts = labels.map((label) => label.getText())
  // The rest of the line takes about half.
  if (texts.join(', ').length <= style.width / 2 + 10) return `[${texts.join(', ')}]`
  const lines = texts.map((text) => `\n${indent}${style.indent}${text}`)
  return `[${lines.join(',')}${style.lastComma}\n${indent}]`
}
