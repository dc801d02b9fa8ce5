import type { PatternConstraint } from './internal/checking/allowed.js'
import type { CheckedPattern } from './internal/checking/checked-pattern.js'
import type { MissingCase, MissingExample } from './internal/checking/missing-case.js'
import type { HiddenUntil } from './internal/hidden-until.js'
import type { AnyFunction } from './internal/kinds.js'
import type { LeftByArm, TakenByArm } from './internal/narrowing/arm.js'
import type { GuardedType } from './internal/narrowing/matchers.js'
import type { Fitting, Remaining } from './internal/narrowing/narrow.js'

/** What a handler may return, and what the chain then does. `returns` makes `Out` the `Fixed` one. */
type AllowedResult<Out, Fixed> = Fixed extends true ? Out : unknown
type JoinedResults<Out, Fixed, R> = Fixed extends true ? Out : Out | R

/** What an arm with a pattern `P` and a `Test` leaves: also what fits `P` and fails the test. */
type RemainingAfterTest<Rest, P, Test extends AnyFunction> = [GuardedType<Test>] extends [never]
  ? Rest
  : LeftByArm<Rest, P> | Remaining<TakenByArm<Rest, P>, Test>

/**
 * A chain of arms for a value of `T`, which so far leave `SpreadMatcher` and return `Out`. It is here for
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
  on<const P extends PatternConstraint<T>, R extends AllowedResult<Out, Fixed>>(
    pattern: CheckedPattern<T, P, Rest>,
    handler: (value: TakenByArm<Rest, P>) => R,
  ): Cases<T, LeftByArm<Rest, P>, JoinedResults<Out, Fixed, R>, Fixed>
  /** Adds an arm that also needs `test` to be truthy. It covers nothing, unless that is a type guard. */
  on<
    const P extends PatternConstraint<T>,
    Test extends (value: TakenByArm<Rest, P>) => unknown,
    R extends AllowedResult<Out, Fixed>,
  >(
    pattern: CheckedPattern<T, P, Rest>,
    test: Test,
    handler: (value: HiddenUntil<Fitting<TakenByArm<Rest, P>, Test>, Test>) => R,
  ): Cases<
    T,
    HiddenUntil<RemainingAfterTest<Rest, P, Test>, Test>,
    JoinedResults<Out, Fixed, R>,
    Fixed
  >

  /** Ends the chain, with a handler for whatever no arm took. */
  otherwise<R extends AllowedResult<Out, Fixed>>(
    handler: (rest: Rest) => R,
  ): JoinedResults<Out, Fixed, R>

  /**
   * Ends the chain, and compiles only if every value is covered. A value that the types did not know
   * goes to `onUnknown`, or else throws `UnmatchedValueError`.
   */
  exhaustive: [Rest] extends [never]
    ? <R extends AllowedResult<Out, Fixed> = never>(
        onUnknown?: (value: unknown) => R,
      ) => JoinedResults<Out, Fixed, HiddenUntil<R, R>>
    : MissingCase<MissingExample<Rest>>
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
