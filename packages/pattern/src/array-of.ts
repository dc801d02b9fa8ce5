import type { PatternHint } from './internal/checking/allowed.js'
import type { ElementsOf } from './internal/kinds.js'
import type { MatcherInContext, SpreadMatcher } from './internal/narrowing/matchers.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * Fits an array whose every element fits the pattern. Spread into an array pattern, once, it takes
 * the elements that the others leave.
 *
 * @example
 * ```ts
 * const words = 'add 1 2'.split(' ')
 * fits(words, ['add', ...arrayOf(not(''))]) // => true
 * ```
 */
export function arrayOf<Input, const Given extends PatternHint<ElementsOf<Input>>, Now = unknown>(
  pattern: Given,
): MatcherInContext<Input, Now, { arrayOf: Given }> & Iterable<SpreadMatcher<Given>>
export function arrayOf(pattern: unknown): unknown {
  const test = (value: unknown): boolean =>
    // `every` would skip the holes of a sparse array.
    Array.isArray(value) && value.findIndex((element) => !testPattern(element, pattern)) < 0
  return Object.assign(test, {
    *[Symbol.iterator]() {
      yield Object.assign((values: unknown[]) => test(values), { rest: true })
    },
  })
}
