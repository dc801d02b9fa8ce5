import type { PatternHint } from './internal/checking/allowed.js'
import type { HelperInContext } from './internal/narrowing/helpers.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * A value fits this if it does not fit the given pattern.
 *
 * In an object pattern, the property must exist.
 *
 * @param pattern - What the value must not fit.
 * @returns A pattern.
 * @example
 * ```ts
 * import { fits, not } from '@unions/pattern'
 *
 * const names = ['Ada', null].filter(fits(not(null)))
 * names.map((name) => name.length) // => [3]
 * ```
 */
export function not<Input, const Given extends PatternHint<Input>, Now = unknown>(
  pattern: Given,
): HelperInContext<Input, Now, { not: Given }>
export function not(pattern: unknown): unknown {
  return (value: unknown): boolean => !testPattern(value, pattern)
}
