import type { Hidden } from '../hidden-until.js'
import type { AnyFunction } from '../kinds.js'
import type { Fit, Left } from './narrow.js'

/**
 * Whether `P` is as wide as `Pattern` itself. It is while the compiler has yet to type the predicates
 * in a pattern, and for a variable that was declared so.
 */
export type IsUnknown<P> =
  true extends IsFunction<P> ? (false extends IsFunction<P> ? true : false) : false
type IsFunction<P> = P extends AnyFunction ? true : false

// `Fit` and `Left`, for a whole pattern. Before `P` is known the compiler would try them on its
// constraint, which is every pattern there is; `Known` has none.
export type Taken<V, P> = Hidden<
  [P] extends [infer Known] ? (IsUnknown<Known> extends true ? V : Fit<V, Known>) : never,
  P
>
export type Untaken<V, P> = Hidden<
  [P] extends [infer Known] ? (IsUnknown<Known> extends true ? V : Left<V, Known>) : never,
  P
>
