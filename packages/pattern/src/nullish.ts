import { anyOf } from './any-of.js'
import type { Matcher } from './matcher.js'

/**
 * Fits `null`, `undefined` and a missing key, as `anyOf(null, undefined)` does.
 *
 * @example
 * ```ts
 * const users: { name?: string }[] = [{ name: 'Ada' }, {}]
 * users.filter(fits({ name: not(nullish) })).map((user) => user.name.length) // => [3]
 * ```
 */
export const nullish: Matcher<{ anyOf: readonly [null, undefined] }> = /* @__PURE__ */ anyOf(
  null,
  undefined,
)
