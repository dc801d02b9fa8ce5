import type { Expression } from 'typescript'
import { propertyNameOf } from '../syntax/tags.js'
import type { Rewrite } from './rewrite.js'

/** The tags that a handler takes, or the name that it has instead. */
export type HandlerLabels = Expression[] | 'none' | '_'

/** The text before and after a handler in a table. */
export function aroundHandler(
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
