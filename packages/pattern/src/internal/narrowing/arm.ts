import type { HiddenUntil } from '../hidden-until.js'
import type { AnyFunction } from '../kinds.js'
import type { Fitting, Remaining } from './narrow.js'

/**
 * Whether `P` is as wide as `Pattern` itself. It is while the compiler has yet to type the predicates
 * in a pattern, and for a variable that was declared so.
 */
export type IsAnyPattern<P> =
  true extends IsFunction<P> ? (false extends IsFunction<P> ? true : false) : false
type IsFunction<P> = P extends AnyFunction ? true : false

// `Fitting` and `Remaining`, for a whole pattern. Before `P` is known the compiler would try them on its
// constraint, which is every pattern there is; `Known` has none.
export type TakenByArm<V, P> = HiddenUntil<
  [P] extends [infer Known] ? (IsAnyPattern<Known> extends true ? V : Fitting<V, Known>) : never,
  P
>
export type LeftByArm<V, P> = HiddenUntil<
  [P] extends [infer Known] ? (IsAnyPattern<Known> extends true ? V : Remaining<V, Known>) : never,
  P
>
