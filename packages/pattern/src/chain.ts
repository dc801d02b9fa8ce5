import type { PatternConstraint } from './internal/checking/allowed.js'
import type { CheckedPattern } from './internal/checking/checked-pattern.js'
import type { MissingCase, MissingExample } from './internal/checking/missing-case.js'
import type { HiddenUntil } from './internal/hidden-until.js'
import type { AnyFunction } from './internal/kinds.js'
import type { LeftByArm, TakenByArm } from './internal/narrowing/arm.js'
import type { GuardedType } from './internal/narrowing/matchers.js'
import type { Fitting, Remaining } from './internal/narrowing/narrow.js'

/**
 * What a handler may return, and what the chain then does. `returns` makes `Results` the `Fixed`
 * one.
 */
type AllowedResult<Results, Fixed> = Fixed extends true ? Results : unknown
type JoinedResults<Results, Fixed, Result> = Fixed extends true ? Results : Results | Result

/**
 * What an arm with a pattern `Given` and a `Test` leaves: also what fits `Given` and fails the
 * test.
 */
type RemainingAfterTest<Left, Given, Test extends AnyFunction> = [GuardedType<Test>] extends [never]
  ? Left
  : LeftByArm<Left, Given> | Remaining<TakenByArm<Left, Given>, Test>

/**
 * A chain of arms for a value of `Input`, which so far leave `SpreadMatcher` and return `Results`.
 * It is here for inferred types to name: there is no need to write it.
 *
 * @example
 * ```ts
 * const started: Cases<boolean, false, string> = cases(Math.random() > 0.5).on(true, () => 'heads')
 * ```
 */
// The variance is given, as working it out costs the compiler tens of thousands of instantiations.
export interface Cases<
  in out Input,
  in out Left = Input,
  in out Results = never,
  in out Fixed = false,
> {
  /** Adds an arm. Its handler gets the whole value, narrowed, less what earlier arms took. */
  on<const Given extends PatternConstraint<Input>, Result extends AllowedResult<Results, Fixed>>(
    pattern: CheckedPattern<Input, Given, Left>,
    handler: (value: TakenByArm<Left, Given>) => Result,
  ): Cases<Input, LeftByArm<Left, Given>, JoinedResults<Results, Fixed, Result>, Fixed>
  /** Adds an arm that also needs `test` to be truthy. It covers nothing, unless that is a type guard. */
  on<
    const Given extends PatternConstraint<Input>,
    Test extends (value: TakenByArm<Left, Given>) => unknown,
    Result extends AllowedResult<Results, Fixed>,
  >(
    pattern: CheckedPattern<Input, Given, Left>,
    test: Test,
    handler: (value: HiddenUntil<Fitting<TakenByArm<Left, Given>, Test>, Test>) => Result,
  ): Cases<
    Input,
    HiddenUntil<RemainingAfterTest<Left, Given, Test>, Test>,
    JoinedResults<Results, Fixed, Result>,
    Fixed
  >

  /** Ends the chain, with a handler for whatever no arm took. */
  otherwise<Result extends AllowedResult<Results, Fixed>>(
    handler: (rest: Left) => Result,
  ): JoinedResults<Results, Fixed, Result>

  /**
   * Ends the chain, and compiles only if every value is covered. A value that the types did not know
   * goes to `onUnknown`, or else throws `UnmatchedValueError`.
   */
  exhaustive: [Left] extends [never]
    ? <Result extends AllowedResult<Results, Fixed> = never>(
        onUnknown?: (value: unknown) => Result,
      ) => JoinedResults<Results, Fixed, HiddenUntil<Result, Result>>
    : MissingCase<MissingExample<Left>>
}

/**
 * A chain that has no arm yet. It is here for inferred types to name.
 *
 * @example
 * ```ts
 * const start: Start<number> = cases(Math.random())
 * ```
 */
export interface Start<in out Input> extends Cases<Input> {
  /** Makes every handler return `Result`, so that literals need no `as const`. */
  returns<Result>(): Cases<Input, Input, Result, true>
}
