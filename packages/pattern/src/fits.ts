import type { PatternConstraint } from './internal/checking/allowed.js'
import type { CheckedPattern } from './internal/checking/checked-pattern.js'
import type { HiddenUntil } from './internal/hidden-until.js'
import type { LeftByArm, TakenByArm } from './internal/narrowing/arm.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * What a passed test proves. After a failed one the compiler rules the same members out, which is
 * wrong for one that only may fit. An optional property stops it from doing so.
 */
type ProvenByPattern<T, P> = unknown extends T
  ? T & TakenByArm<T, P>
  : AssignableTo<EachProvenByPattern<T, P>, T>
type EachProvenByPattern<V, P> = V extends unknown
  ? [LeftByArm<V, P>] extends [never]
    ? V
    : [V] extends [TakenByArm<V, P>]
      ? V & { oneSided?: never }
      : TakenByArm<V, P>
  : never
type AssignableTo<X, T> = X extends T ? X : X & T

/** `null` and `undefined` can have no such property, so a test that only may fit them proves nothing. */
type CanNarrow<T, P> = true extends MayGoEitherWay<Extract<T, null | undefined>, P> ? false : true
type MayGoEitherWay<V, P> = V extends unknown
  ? [TakenByArm<V, P>] extends [never]
    ? false
    : [LeftByArm<V, P>] extends [never]
      ? false
      : true
  : never

/** Further parameters, which leave an overload out of the running, and of the error, unless `Fits`. */
type StepAsideUnless<Fits> = Fits extends true ? [] : [never, never]
type Negated<Fits> = Fits extends true ? false : true

/** `T` comes from the call's context. With none it is `unknown`, and the predicate takes any type. */
type FitsPredicate<T, P> = unknown extends T
  ? CanNarrow<null | undefined, P> extends true
    ? <V>(value: V) => value is ProvenByPattern<V, P>
    : (value: unknown) => boolean
  : CanNarrow<T, P> extends true
    ? (value: T) => value is HiddenUntil<ProvenByPattern<T, P>, P>
    : (value: T) => boolean

/**
 * Whether a value fits a pattern. It narrows, also from `unknown`; a failed test rules out only what
 * is sure.
 *
 * @example
 * ```ts
 * const input: unknown = JSON.parse('{ "user": { "name": "Ada" } }')
 * const name = fits(input, { user: { name: typeOf('string') } }) ? input.user.name : 'nobody'
 * name // => 'Ada'
 * ```
 */
export function fits<T, const P extends PatternConstraint<T>>(
  value: T,
  pattern: CheckedPattern<HiddenUntil<T, P>, P>,
  ...none: StepAsideUnless<PatternConstraint<T> extends P ? true : CanNarrow<T, P>>
): value is ProvenByPattern<T, P>
/** `fits`, where it cannot narrow: the value may be `null` or `undefined`, which only may fit. */
export function fits<T, const P extends PatternConstraint<T>>(
  value: T,
  pattern: CheckedPattern<HiddenUntil<T, P>, P>,
  ...none: StepAsideUnless<PatternConstraint<T> extends P ? false : Negated<CanNarrow<T, P>>>
): boolean
/** `fits` as a predicate, for `filter`, `find` and the like: `replies.filter(fits({ ok: true }))`. */
export function fits<T, const P extends PatternConstraint<T>>(
  pattern: CheckedPattern<HiddenUntil<T, P>, P>,
): FitsPredicate<T, P>
export function fits(
  ...args: [pattern: unknown] | [value: unknown, pattern: unknown, ...none: unknown[]]
): unknown {
  return args.length === 1
    ? (value: unknown) => testPattern(value, args[0])
    : testPattern(args[0], args[1])
}
