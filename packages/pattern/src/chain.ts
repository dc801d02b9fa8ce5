import type { Candidate } from './internal/checking/allowed.js'
import type { Checked } from './internal/checking/checked-pattern.js'
import type { Example, MissingCase } from './internal/checking/missing-case.js'
import type { Hidden } from './internal/hidden-until.js'
import type { AnyFunction } from './internal/kinds.js'
import type { Taken, Untaken } from './internal/narrowing/arm.js'
import type { Guarded } from './internal/narrowing/matchers.js'
import type { Fit, Left } from './internal/narrowing/narrow.js'

/** What a handler may return, and what the chain then does. `returns` makes `Out` the `Fixed` one. */
type Allowed<Out, Fixed> = Fixed extends true ? Out : unknown
type Joined<Out, Fixed, R> = Fixed extends true ? Out : Out | R

/** What an arm with a pattern `P` and a `Test` leaves: also what fits `P` and fails the test. */
type Failing<Rest, P, Test extends AnyFunction> = [Guarded<Test>] extends [never]
  ? Rest
  : Untaken<Rest, P> | Left<Taken<Rest, P>, Test>

/**
 * A chain of arms for a value of `T`, which so far leave `Rest` and return `Out`. It is here for
 * inferred types to name: there is no need to write it.
 *
 * @example
 * ```ts
 * const started: Cases<boolean, false, string> = cases(Math.random() > 0.5).on(true, () => 'heads')
 * ```
 */
// The variance is given, as working it out costs the compiler tens of thousands of instantiations.
export interface Cases<in out T, in out Rest = T, in out Out = never, in out Fixed = false> {
  /** Adds an arm. Its handler gets the whole value, narrowed, less what earlier arms took. */
  on<const P extends Candidate<T>, R extends Allowed<Out, Fixed>>(
    pattern: Checked<T, P, Rest>,
    handler: (value: Taken<Rest, P>) => R,
  ): Cases<T, Untaken<Rest, P>, Joined<Out, Fixed, R>, Fixed>
  /** Adds an arm that also needs `test` to be truthy. It covers nothing, unless that is a type guard. */
  on<
    const P extends Candidate<T>,
    Test extends (value: Taken<Rest, P>) => unknown,
    R extends Allowed<Out, Fixed>,
  >(
    pattern: Checked<T, P, Rest>,
    test: Test,
    handler: (value: Hidden<Fit<Taken<Rest, P>, Test>, Test>) => R,
  ): Cases<T, Hidden<Failing<Rest, P, Test>, Test>, Joined<Out, Fixed, R>, Fixed>

  /** Ends the chain, with a handler for whatever no arm took. */
  otherwise<R extends Allowed<Out, Fixed>>(handler: (rest: Rest) => R): Joined<Out, Fixed, R>

  /**
   * Ends the chain, and compiles only if every value is covered. A value that the types did not know
   * goes to `onUnknown`, or else throws `UnmatchedValueError`.
   */
  exhaustive: [Rest] extends [never]
    ? <R extends Allowed<Out, Fixed> = never>(
        onUnknown?: (value: unknown) => R,
      ) => Joined<Out, Fixed, Hidden<R, R>>
    : MissingCase<Example<Rest>>
}

/**
 * A chain that has no arm yet. It is here for inferred types to name.
 *
 * @example
 * ```ts
 * const start: Start<number> = cases(Math.random())
 * ```
 */
export interface Start<in out T> extends Cases<T> {
  /** Makes every handler return `R`, so that literals need no `as const`. */
  returns<R>(): Cases<T, T, R, true>
}
