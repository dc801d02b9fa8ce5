import type { Start } from './chain.js'
import { armsByTag, type FirstTest, firstTestOf } from './internal/run-time/arms-by-tag.js'
import { compilePattern, type Predicate } from './internal/run-time/compile-pattern.js'
import type { UntypedHandler } from './internal/run-time/untyped.js'
import { UnmatchedValueError } from './unmatched-value-error.js'

interface BuiltArm extends FirstTest {
  fits: Predicate
  test: Predicate | undefined
  handler: UntypedHandler
}

/** The `arms` never change, so a chain can be continued in two ways. */
function chainOf(arms: BuiltArm[]): object {
  const end = (fallback?: UntypedHandler): UntypedHandler => {
    const groups = armsByTag(arms)
    return (value) => {
      for (const armsFor of groups)
        for (const { fits, test, handler } of armsFor(value))
          if (fits(value) && (!test || test(value))) return handler(value)
      if (fallback) return fallback(value)
      throw new UnmatchedValueError(value)
    }
  }
  return {
    // With two functions, the first is the test.
    on: (pattern: unknown, first: UntypedHandler, second?: UntypedHandler) =>
      chainOf([
        ...arms,
        {
          ...firstTestOf(pattern),
          fits: compilePattern(pattern),
          test: second && first,
          handler: second ?? first,
        },
      ]),
    returns: () => chainOf(arms),
    otherwise: end,
    exhaustive: end,
  }
}

/**
 * Builds a chain like that of `cases` once, and gives you a function to call with each value.
 *
 * That is several times faster than `cases`, which builds its patterns on every call. It generates
 * no code, so it works under a Content Security Policy.
 *
 * It reads no property of a value that `cases` would not, though it may read a tag once more.
 *
 * Each pattern is read when you add it. Changing that object later has no effect, unless it is
 * inside a helper such as `anyOf`.
 *
 * @signature casesFor<Input>()
 * @returns A chain, whose `.exhaustive()` and `.otherwise()` return a function that takes an
 *   `Input`.
 * @throws `UnmatchedValueError`, from the function that `.exhaustive()` with no argument returns,
 *   if the value fits no arm.
 * @throws `TypeError: Expected a plain object`, as soon as you pass `.on` a pattern that is or
 *   holds a `Date` or other class instance. Inside a helper, it throws when a value reaches it.
 * @example
 * ```ts
 * import { casesFor } from '@unions/pattern'
 *
 * type Reply = { ok: true; words: number } | { ok: false; error: string }
 * const describe = casesFor<Reply>()
 *   .on({ ok: true }, ({ words }) => `${words} words`)
 *   .on({ ok: false }, ({ error }) => error)
 *   .exhaustive()
 * describe({ ok: true, words: 3 }) // => '3 words'
 * ```
 */
export function casesFor<Input>(): Start<Input, 'function'>
export function casesFor(): object {
  return chainOf([])
}
