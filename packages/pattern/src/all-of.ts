import type { PatternHint } from './internal/checking/allowed.js'
import type { HelperInContext } from './internal/narrowing/helpers.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * A value fits this if it fits all of the patterns.
 *
 * @param patterns - The patterns, which are tested in order.
 * @returns A pattern.
 * @example
 * ```ts
 * import { allOf, fits, instanceOf } from '@unions/pattern'
 *
 * const error: unknown = new RangeError('late')
 * fits(error, allOf(instanceOf(Error), { message: 'late' })) // => true
 * ```
 */
export function allOf<Input, const Each extends readonly PatternHint<Input>[]>(
  ...patterns: Each
): HelperInContext<Input, Each, { allOf: Each }>
export function allOf(...patterns: unknown[]): unknown {
  return (value: unknown): boolean => patterns.every((pattern) => testPattern(value, pattern))
}
