import type { HiddenUntil } from '../hidden-until.js'
import type { AnyFunction } from '../kinds.js'
import type { Fitting, Remaining } from './narrow.js'

/**
 * Whether `Given` is as wide as `Pattern` itself. It is while the compiler has yet to type the
 * predicates in a pattern, and for a variable that was declared so.
 */
export type IsAnyPattern<Given> =
  true extends IsFunction<Given> ? (false extends IsFunction<Given> ? true : false) : false
type IsFunction<Given> = Given extends AnyFunction ? true : false

// `Fitting` and `Remaining`, for a whole pattern. Before `Given` is known the compiler would try
// them on its constraint, which is every pattern there is; `Known` has none.
export type TakenByArm<Value, Given> = HiddenUntil<
  [Given] extends [infer Known]
    ? IsAnyPattern<Known> extends true
      ? Value
      : Fitting<Value, Known>
    : never,
  Given
>
export type LeftByArm<Value, Given> = HiddenUntil<
  [Given] extends [infer Known]
    ? IsAnyPattern<Known> extends true
      ? Value
      : Remaining<Value, Known>
    : never,
  Given
>
