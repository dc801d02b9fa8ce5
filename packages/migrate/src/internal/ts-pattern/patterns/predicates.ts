import type { Rewrite } from '../../editing/rewrite.js'
import { isTypeScript } from '../../syntax/nodes.js'

/** The parameter of a new predicate. In a `const`, or deep in matchers, nothing else gives it a type. */
export function predicateParameter(name: string, { draft }: Rewrite): string {
  return isTypeScript(draft.file) ? `(${name}: unknown)` : draft.style.parameter(name)
}
