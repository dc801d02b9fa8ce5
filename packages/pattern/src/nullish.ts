import { anyOf } from './any-of.js'
import type { Matcher } from './matcher.js'

/**
 * `null`, `undefined` and a missing property fit this.
 *
 * It is the same as `anyOf(null, undefined)`.
 *
 * @example
 * ```ts
 * import { fits, not, nullish } from '@unions/pattern'
 *
 * const users: { name?: string }[] = [{ name: 'Ada' }, {}]
 * users.filter(fits({ name: not(nullish) })).map((user) => user.name.length) // => [3]
 * ```
 */
export const nullish: Matcher<{ anyOf: readonly [null, undefined] }> = /* @__PURE__ */ anyOf(
  null,
  undefined,
)
