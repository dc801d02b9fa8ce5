import type { PatternHint } from './internal/checking/allowed.js'
import type { MatcherInContext } from './internal/narrowing/matchers.js'
import { isOptional } from './internal/run-time/pattern-kinds.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * Fits what any of the patterns does. With `undefined` among them, it fits a missing key too.
 *
 * @example
 * ```ts
 * fits({ id: 1 } as { id: number; role?: string }, { role: anyOf('guest', undefined) }) // => true
 * ```
 */
export function anyOf<Input, const Each extends readonly PatternHint<Input>[]>(
  ...patterns: Each
): MatcherInContext<Input, Each, { anyOf: Each }>
export function anyOf(...patterns: unknown[]): unknown {
  const test = (value: unknown): boolean => patterns.some((pattern) => testPattern(value, pattern))
  test.optional = patterns.some(isOptional)
  return test
}
