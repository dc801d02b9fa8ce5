import type { PatternHint } from './internal/checking/allowed.js'
import type { ElementsOf } from './internal/kinds.js'
import type { HelperInContext, SpreadHelper } from './internal/narrowing/helpers.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * An array fits this if all of its elements fit a pattern.
 *
 * You can also spread it into an array pattern, once, where it stands for the remaining elements.
 *
 * @param pattern - The pattern for each element.
 * @returns A pattern.
 * @throws `TypeError: Expected one ...arrayOf`, when it is used, if an array pattern has two spreads
 *   of the same type. Any other two do not compile.
 * @example
 * ```ts
 * import { arrayOf, fits, not } from '@unions/pattern'
 *
 * const words = 'add 1 2'.split(' ')
 * fits(words, ['add', ...arrayOf(not(''))]) // => true
 * ```
 */
export function arrayOf<Input, const Given extends PatternHint<ElementsOf<Input>>, Now = unknown>(
  pattern: Given,
): HelperInContext<Input, Now, { arrayOf: Given }> & Iterable<SpreadHelper<Given>>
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
