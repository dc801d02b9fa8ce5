import type { Rewrite } from '../../editing/rewrite.js'
import { isTypeScript } from '../../syntax/nodes.js'
import { isUnknown } from '../../syntax/types.js'
import type { Spot } from './reading.js'

/** The parameter of a new predicate. It needs a type where nothing gives it one, as in a `const`. */
export function predicateParameter(name: string, { types }: Spot, { draft }: Rewrite): string {
  const needsType = types.every(isUnknown) && isTypeScript(draft.file)
  return needsType ? `(${name}: unknown)` : draft.style.parameter(name)
}
