import type { Candidate } from './internal/checking/allowed.js'
import type { Checked } from './internal/checking/checked-pattern.js'
import type { Hidden } from './internal/hidden-until.js'
import type { Taken, Untaken } from './internal/narrowing/arm.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/**
 * What a passed test proves. After a failed one the compiler rules the same members out, which is
 * wrong for one that only may fit. An optional property stops it from doing so.
 */
type Proven<T, P> = unknown extends T ? T & Taken<T, P> : Within<EachProven<T, P>, T>
type EachProven<V, P> = V extends unknown
  ? [Untaken<V, P>] extends [never]
    ? V
    : [V] extends [Taken<V, P>]
      ? V & { oneSided?: never }
      : Taken<V, P>
  : never
type Within<X, T> = X extends T ? X : X & T

/** `null` and `undefined` can have no such property, so a test that only may fit them proves nothing. */
type IsGuard<T, P> = true extends Unsure<Extract<T, null | undefined>, P> ? false : true
type Unsure<V, P> = V extends unknown
  ? [Taken<V, P>] extends [never]
    ? false
    : [Untaken<V, P>] extends [never]
      ? false
      : true
  : never

/** Further parameters, which leave an overload out of the running, and of the error, unless `Fits`. */
type Only<Fits> = Fits extends true ? [] : [never, never]
type Not<Fits> = Fits extends true ? false : true

/** `T` comes from the call's context. With none it is `unknown`, and the predicate takes any type. */
type Predicate<T, P> = unknown extends T
  ? IsGuard<null | undefined, P> extends true
    ? <V>(value: V) => value is Proven<V, P>
    : (value: unknown) => boolean
  : IsGuard<T, P> extends true
    ? (value: T) => value is Hidden<Proven<T, P>, P>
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
export function fits<T, const P extends Candidate<T>>(
  value: T,
  pattern: Checked<Hidden<T, P>, P>,
  ...none: Only<Candidate<T> extends P ? true : IsGuard<T, P>>
): value is Proven<T, P>
/** `fits`, where it cannot narrow: the value may be `null` or `undefined`, which only may fit. */
export function fits<T, const P extends Candidate<T>>(
  value: T,
  pattern: Checked<Hidden<T, P>, P>,
  ...none: Only<Candidate<T> extends P ? false : Not<IsGuard<T, P>>>
): boolean
/** `fits` as a predicate, for `filter`, `find` and the like: `replies.filter(fits({ ok: true }))`. */
export function fits<T, const P extends Candidate<T>>(
  pattern: Checked<Hidden<T, P>, P>,
): Predicate<T, P>
export function fits(
  ...args: [pattern: unknown] | [value: unknown, pattern: unknown, ...none: unknown[]]
): unknown {
  return args.length === 1
    ? (value: unknown) => testPattern(value, args[0])
    : testPattern(args[0], args[1])
}
