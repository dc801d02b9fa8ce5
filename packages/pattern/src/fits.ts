import type { PatternConstraint } from './internal/checking/allowed.js'
import type { CheckedPattern } from './internal/checking/checked-pattern.js'
import type { HiddenUntil } from './internal/hidden-until.js'
import type { LeftByArm, TakenByArm } from './internal/narrowing/arm.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * What a passed test proves. After a failed one the compiler rules the same members out, which is
 * wrong for one that only may fit. An optional property stops it from doing so.
 */
type ProvenByPattern<Input, Given> = unknown extends Input
  ? Input & TakenByArm<Input, Given>
  : AssignableTo<EachProvenByPattern<Input, Given>, Input>
type EachProvenByPattern<Member, Given> = Member extends unknown
  ? [LeftByArm<Member, Given>] extends [never]
    ? Member
    : [Member] extends [TakenByArm<Member, Given>]
      ? Member & { oneSided?: never }
      : TakenByArm<Member, Given>
  : never
type AssignableTo<Type, Input> = Type extends Input ? Type : Type & Input

/**
 * `null` and `undefined` can have no such property, so a test that only may fit them proves
 * nothing.
 */
type CanNarrow<Input, Given> =
  true extends MayGoEitherWay<Extract<Input, null | undefined>, Given> ? false : true
type MayGoEitherWay<Value, Given> = Value extends unknown
  ? [TakenByArm<Value, Given>] extends [never]
    ? false
    : [LeftByArm<Value, Given>] extends [never]
      ? false
      : true
  : never

/**
 * Further parameters, unless the overload `Applies`. See
 * docs/types.md#an-overload-that-steps-aside.
 */
type StepAsideUnless<Applies> = Applies extends true ? [] : [never, never]
type Negated<Condition> = Condition extends true ? false : true

/**
 * `Input` comes from the call's context. With none it is `unknown`, and the predicate takes any
 * type.
 */
type FitsPredicate<Input, Given> = unknown extends Input
  ? CanNarrow<null | undefined, Given> extends true
    ? <Value>(value: Value) => value is ProvenByPattern<Value, Given>
    : (value: unknown) => boolean
  : CanNarrow<Input, Given> extends true
    ? (value: Input) => value is HiddenUntil<ProvenByPattern<Input, Given>, Given>
    : (value: Input) => boolean

/**
 * Whether a value fits a pattern. It narrows, also from `unknown`; a failed test rules out only
 * what is sure.
 *
 * @example
 * ```ts
 * const input: unknown = JSON.parse('{ "user": { "name": "Ada" } }')
 * const name = fits(input, { user: { name: typeOf('string') } }) ? input.user.name : 'nobody'
 * name // => 'Ada'
 * ```
 */
export function fits<Input, const Given extends PatternConstraint<Input>>(
  value: Input,
  pattern: CheckedPattern<HiddenUntil<Input, Given>, Given>,
  ...none: StepAsideUnless<PatternConstraint<Input> extends Given ? true : CanNarrow<Input, Given>>
): value is ProvenByPattern<Input, Given>
/** `fits`, where it cannot narrow: the value may be `null` or `undefined`, which only may fit. */
export function fits<Input, const Given extends PatternConstraint<Input>>(
  value: Input,
  pattern: CheckedPattern<HiddenUntil<Input, Given>, Given>,
  ...none: StepAsideUnless<
    PatternConstraint<Input> extends Given ? false : Negated<CanNarrow<Input, Given>>
  >
): boolean
/**
 * `fits` as a predicate, for `filter`, `find` and the like: `replies.filter(fits({ ok: true }))`.
 */
export function fits<Input, const Given extends PatternConstraint<Input>>(
  pattern: CheckedPattern<HiddenUntil<Input, Given>, Given>,
): FitsPredicate<Input, Given>
export function fits(
  ...args: [pattern: unknown] | [value: unknown, pattern: unknown, ...none: unknown[]]
): unknown {
  return args.length === 1
    ? (value: unknown) => testPattern(value, args[0])
    : testPattern(args[0], args[1])
}
