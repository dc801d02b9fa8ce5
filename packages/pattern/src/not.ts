import type { PatternHint } from './internal/checking/allowed.js'
import type { MatcherInContext } from './internal/narrowing/matchers.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * Fits what the pattern does not. In an object pattern the key must be there.
 *
 * @example
 * ```ts
 * const names = ['Ada', null].filter(fits(not(null)))
 * names.map((name) => name.length) // => [3]
 * ```
 */
export function not<Input, const Given extends PatternHint<Input>, Now = unknown>(
  pattern: Given,
): MatcherInContext<Input, Now, { not: Given }>
export function not(pattern: unknown): unknown {
  return (value: unknown): boolean => !testPattern(value, pattern)
}
