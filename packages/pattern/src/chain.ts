import type { HiddenUntil, IsGeneric } from '@unions/core/internal'
import type { PatternConstraint } from './internal/checking/allowed.js'
import type { CheckedPattern, DemandOf } from './internal/checking/checked-pattern.js'
import type { CheckedTest, MistakeInTest } from './internal/checking/checked-test.js'
import type {
  MissingCase,
  MissingExample,
  TooManyCombinations,
} from './internal/checking/missing-case.js'
import type { AnySchema } from './internal/checking/not-a-predicate.js'
import type { KnownPattern } from './internal/generic/generic-pattern.js'
import type {
  KnownValues,
  ShownValues,
  StillLeft,
  Tested,
} from './internal/generic/generic-value.js'
import type { AfterArm, AfterTestedArm } from './internal/narrowing/after-arm.js'
import type { HandledByArm } from './internal/narrowing/arm.js'
import type { Fitting } from './internal/narrowing/narrow.js'
import type { ChainResult, Ended, HandlerResult, JoinedResults } from './internal/results.js'

/**
 * A chain from `cases` or `casesFor`.
 *
 * It has yet to handle the values `Left`, and so far returns `Results`. If it is `Crowded`, the arms
 * left too many combinations to list. It is exported so that TypeScript can name it in your
 * declaration files.
 *
 * @declarationOnly
 * @example
 * ```ts
 * import { cases, type Cases } from '@unions/pattern'
 *
 * const started: Cases<boolean, false, string> = cases(Math.random() > 0.5).on(true, () => 'heads')
 * ```
 */
// The variance is given, as working it out costs the compiler tens of thousands of instantiations.
export interface Cases<
  in out Input,
  in out Left = Input,
  in out Results = never,
  in out Fixed = false,
  in out Ending = 'result',
  in out Crowded = false,
> extends ChainMethods<
    Input,
    Left,
    Results,
    Fixed,
    Ending,
    Crowded,
    IsGeneric<Input, Fixed>,
    KnownValues<Input, Input, Fixed>,
    KnownValues<Input, Left, Fixed>
  > {}

/**
 * A chain that has no arm yet.
 *
 * It is exported so that TypeScript can name it in your declaration files.
 *
 * @declarationOnly
 * @example
 * ```ts
 * import { cases, type Start } from '@unions/pattern'
 *
 * const start: Start<number> = cases(Math.random())
 * ```
 */
export interface Start<in out Input, in out Ending = 'result'>
  extends Cases<Input, Input, never, false, Ending> {
  /**
   * Sets the type that every handler must return, so that literals need no `as const`. Call it
   * before the first arm.
   *
   * @signature .returns<Result>()
   * @returns The chain.
   */
  returns<Result>(): Cases<Input, Input, Result, true, Ending>
}

/**
 * The methods of `Cases`. If `Input` is `Generic`, `All` and `AllLeft` are the constraints of `Input`
 * and `Left`; otherwise they are those types themselves.
 *
 * In `on`, the type parameters after `Result` are never inferred. Their defaults name the steps, so
 * that each is worked out once. See docs/types.md#one-call-to-on.
 */
interface ChainMethods<
  in out Input,
  in out Left,
  in out Results,
  in out Fixed,
  in out Ending,
  in out Crowded,
  in out Generic,
  in out All,
  in out AllLeft,
> {
  /**
   * Adds an arm: a pattern, and a handler for the values that fit it. The first arm that the value
   * fits wins.
   *
   * @param pattern - What the value must fit.
   * @param handler - Gets the whole value. Its type is narrowed by the pattern, and leaves out what
   *   earlier arms handled.
   * @returns The chain, with that arm.
   */
  on<
    const Given extends PatternConstraint<All, Tested<Generic, Input, All, Values>>,
    Result,
    Now = unknown,
    Values = AllLeft,
    Known = KnownPattern<All, Given, Now>,
    Taken = HandledByArm<All, Values, Known>,
    Demand = DemandOf<All, Tested<Generic, Input, All, Values>, Known, Taken, Now>,
  >(
    pattern: CheckedPattern<All, Given, Demand>,
    handler: (
      value: HiddenUntil<ShownValues<Generic, Input, All, Taken>, Now>,
    ) => HandlerResult<Results, Fixed, Result>,
  ): Cases<
    Input,
    HiddenUntil<StillLeft<Generic, Left, Values, AfterArm<Values, Known, Now>[0]>, Now>,
    JoinedResults<Results, Fixed, Result>,
    Fixed,
    Ending,
    HiddenUntil<Crowded | AfterArm<Values, Known, Now>[1], Now>
  >
  /**
   * Adds an arm whose handler runs only if the value fits the pattern and then passes a test.
   *
   * @param test - A further condition, which gets the narrowed value. An arm with a test does not
   *   count towards `.exhaustive()`, unless the test is a type guard.
   */
  on<
    const Given extends PatternConstraint<All, Tested<Generic, Input, All, Values>>,
    Test extends ((value: ShownValues<Generic, Input, All, Taken>) => unknown) | AnySchema,
    Result,
    Now = unknown,
    Values = AllLeft,
    Known = KnownPattern<All, Given, Now>,
    Taken = HandledByArm<All, Values, Known>,
    Demand = DemandOf<All, Tested<Generic, Input, All, Values>, Known, Taken, Now>,
    Mistake = MistakeInTest<Test, Now>,
  >(
    pattern: CheckedPattern<All, Given, Demand>,
    test: CheckedTest<Test, Mistake>,
    handler: (
      value: HiddenUntil<ShownValues<Generic, Input, All, Fitting<Taken, Test>>, Now>,
    ) => HandlerResult<Results, Fixed, Result>,
  ): Cases<
    Input,
    HiddenUntil<StillLeft<Generic, Left, Values, AfterTestedArm<Values, Known, Test, Now>[0]>, Now>,
    JoinedResults<Results, Fixed, Result>,
    Fixed,
    Ending,
    HiddenUntil<Crowded | AfterTestedArm<Values, Known, Test, Now>[1], Now>
  >

  /**
   * Ends the chain with a fallback.
   *
   * @param handler - Gets the value if it fits no arm, narrowed to what is left.
   * @returns The result of the handler that ran. After `casesFor`, a function that gives that
   *   result.
   */
  otherwise<Result, Now = unknown>(
    handler: (
      rest: ShownValues<Generic, Input, All, AllLeft>,
    ) => HandlerResult<Results, Fixed, Result>,
  ): Ended<Ending, Input, ChainResult<Results, Fixed, Result, Now>>

  /**
   * Ends the chain. It compiles only if the arms handle every value of the type.
   *
   * @signature .exhaustive()
   * @signature .exhaustive(onUnknown)
   * @param onUnknown - Gets a value that fits no arm, which happens when data is not what its
   *   type says.
   * @returns The result of the handler that ran. After `casesFor`, a function that gives that
   *   result.
   * @throws `UnmatchedValueError` if the value fits no arm and there is no `onUnknown`.
   */
  exhaustive: [AllLeft] extends [never]
    ? <Result = never, Now = unknown>(
        onUnknown?: (value: unknown) => HandlerResult<Results, Fixed, Result>,
      ) => Ended<Ending, Input, ChainResult<Results, Fixed, HiddenUntil<Result, Result>, Now>>
    : true extends Crowded
      ? TooManyCombinations<'These arms cannot be proved exhaustive: end with .otherwise'>
      : MissingCase<MissingExample<AllLeft>>
}
