import type { PatternHint } from './internal/checking/allowed.js'
import type { MatcherInContext } from './internal/narrowing/matchers.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * Fits what all of the patterns do. They are tested in order.
 *
 * @example
 * ```ts
 * fits(new RangeError('late') as unknown, allOf(instanceOf(Error), { message: 'late' })) // => true
 * ```
 */
export function allOf<Input, const Each extends readonly PatternHint<Input>[]>(
  ...patterns: Each
): MatcherInContext<Input, Each, { allOf: Each }>
export function allOf(...patterns: unknown[]): unknown {
  return (value: unknown): boolean => patterns.every((pattern) => testPattern(value, pattern))
}
