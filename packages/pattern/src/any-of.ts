import type { PatternHint } from './internal/checking/allowed.js'
import type { HelperInContext } from './internal/narrowing/helpers.js'
import { fitsMissingKey } from './internal/run-time/pattern-kinds.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * A value fits this if it fits at least one of the patterns.
 *
 * @param patterns - The alternatives. If `undefined` is among them, a missing property fits too.
 * @returns A pattern.
 * @remarks
 * If the alternatives each test several fields, keep to a few inside an object or an array, as the
 * compiler works out every combination there. If `anyOf` is an arm's whole pattern, each costs only as
 * much as an arm.
 * @example
 * ```ts
 * import { anyOf, fits } from '@unions/pattern'
 *
 * const users: { role?: string }[] = [{ role: 'admin' }, { role: 'guest' }, {}]
 * users.filter(fits({ role: anyOf('guest', undefined) })) // => [{ role: 'guest' }, {}]
 * ```
 */
export function anyOf<Input, const Each extends readonly PatternHint<Input>[]>(
  ...patterns: Each
): HelperInContext<Input, Each, { anyOf: Each }>
export function anyOf(...patterns: unknown[]): unknown {
  const test = (value: unknown): boolean => patterns.some((pattern) => testPattern(value, pattern))
  test.optional = patterns.some(fitsMissingKey)
  return test
}
