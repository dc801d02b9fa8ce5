import type { HiddenUntil, IsGeneric } from '@unions/core/internal'
import type { PatternConstraint } from './internal/checking/allowed.js'
import type { CheckedPattern, DemandOf } from './internal/checking/checked-pattern.js'
import type { KnownPattern } from './internal/generic/generic-pattern.js'
import type { KnownValues } from './internal/generic/generic-value.js'
import type { AnyFunction } from './internal/kinds.js'
import type { IsAnyPattern, TakenByArm } from './internal/narrowing/arm.js'
import type { CanNarrow, Proven, ProvenByPattern } from './internal/proven.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * What `fits(pattern)` returns when you store it in a variable.
 *
 * It is exported so that TypeScript can name it in your declaration files.
 *
 * @declarationOnly
 * @example
 * ```ts
 * import { fits, type Fits } from '@unions/pattern'
 *
 * const isOk: Fits<{ readonly ok: true }> = fits({ ok: true })
 * ```
 */
export type Fits<Given> = <Value>(value: Value) => value is ProvenByPattern<Value, Given>

/** Whether `fits` is a type guard. Until a pattern's predicates are typed, it is taken to be. */
type IsGuard<All, Given, Now> = unknown extends Given
  ? true
  : IsGeneric<CanNarrow<All, Given>, Now> extends true
    ? unknown extends All
      ? true
      : false
    : CanNarrow<All, Given>

/** Further parameters, if the condition holds. See docs/types.md#an-overload-that-steps-aside. */
type StepAsideIf<Condition, Value> = Condition extends Value ? [never, never] : []

/** A variable of type `Pattern<User>` says what it is for. */
type InputOf<Input, Given> = unknown extends Input
  ? IsAnyPattern<Given> extends true
    ? Extract<Given, AnyFunction> extends (value: infer Declared) => unknown
      ? Declared
      : Input
    : Input
  : Input

/**
 * `Input` comes from the call's context. With none it is `unknown`, and the predicate takes any
 * type.
 */
type FitsPredicate<Input, All, Given, Now> = [Now] extends [never]
  ? (value: Input) => boolean
  : HiddenUntil<
      IsAnyPattern<Given> extends true
        ? (value: unknown extends All ? InputOf<All, Given> : Input) => boolean
        : unknown extends All
          ? CanNarrow<null | undefined, Given> extends true
            ? Fits<Given>
            : (value: unknown) => boolean
          : CanNarrow<All, Given> extends true
            ? (value: Input) => value is Proven<Input, All, Given, Now>
            : (value: Input) => boolean,
      Now
    >

/**
 * Tests whether a value fits a pattern, and narrows it.
 *
 * When the test fails, it rules out only the types that are sure to fit.
 *
 * @param value - Any value, even one of type `unknown`.
 * @param pattern - What the value must fit.
 * @returns Whether it fits. Given only a pattern, `fits` returns a type guard, to pass to an
 *   array's `.filter` or `.find`.
 * @throws `TypeError: Expected a plain object` if the test reaches a `Date` or other class instance
 *   that is used as a pattern.
 * @remarks
 * - A failed test cannot narrow `unknown`. Write `!fits(error, instanceOf(Error))`, and not
 *   `fits(error, not(…))`.
 * - It does not narrow if it is unsure whether `null` or `undefined` fits, as with a function that
 *   is not a type guard. Test for those first.
 * - In a union of several built-in errors, a failed test rules out none of them, as they have one
 *   shape. Use `cases`.
 * - If the value's type is a type parameter, annotate the parameter of a function in the pattern.
 * - The limits on the patterns of `cases` apply here too.
 * @example
 * ```ts
 * import { fits, typeOf } from '@unions/pattern'
 *
 * const input: unknown = JSON.parse('{ "user": { "name": "Ada" } }')
 * const name = fits(input, { user: { name: typeOf('string') } }) ? input.user.name : 'nobody'
 * name // => 'Ada'
 * ```
 */
export function fits<
  Input,
  const Given extends PatternConstraint<Input>,
  Now = unknown,
  All = KnownValues<Input, Input, Now>,
  Known = KnownPattern<All, Given, Now>,
  Demand = DemandOf<All, Input, Known, TakenByArm<All, Known>, Now>,
>(
  value: Input,
  pattern: CheckedPattern<HiddenUntil<Input, Now>, Given, Demand>,
  ...none: StepAsideIf<IsGuard<All, Known, Now>, false>
): value is Proven<Input, All, Known, Now>
/** Tests whether a value fits a pattern, where the answer cannot narrow its type. */
export function fits<
  Input,
  const Given extends PatternConstraint<Input>,
  Now = unknown,
  All = KnownValues<Input, Input, Now>,
  Known = KnownPattern<All, Given, Now>,
  Demand = DemandOf<All, Input, Known, TakenByArm<All, Known>, Now>,
>(
  value: Input,
  pattern: CheckedPattern<HiddenUntil<Input, Now>, Given, Demand>,
  ...none: StepAsideIf<IsGuard<All, Known, Now>, true>
): boolean
/** Makes a type guard from a pattern: `replies.filter(fits({ ok: true }))`. */
export function fits<
  Input,
  const Given extends PatternConstraint<Input>,
  Now = unknown,
  All = KnownValues<Input, Input, Now>,
  Known = KnownPattern<All, Given, Now>,
  Demand = DemandOf<InputOf<All, Known>, InputOf<All, Known>, Known, TakenByArm<All, Known>, Now>,
>(
  pattern: CheckedPattern<HiddenUntil<Input, Now>, Given, Demand>,
): FitsPredicate<Input, All, Known, Now>
export function fits(
  ...args: [pattern: unknown] | [value: unknown, pattern: unknown, ...none: unknown[]]
): unknown {
  return args.length === 1
    ? (value: unknown) => testPattern(value, args[0])
    : testPattern(args[0], args[1])
}
