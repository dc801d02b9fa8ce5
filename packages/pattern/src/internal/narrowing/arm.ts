import type { AnyFunction, IsNever, List, Primitive } from '../kinds.js'
import type { GuardedType, TestOf } from './helpers.js'
import type { Fitting, Remaining } from './narrow.js'
import type { TestedKeys } from './object-pattern.js'

/**
 * Whether `Given` is as wide as `Pattern` itself. It is while the compiler has yet to type the
 * predicates in a pattern, and for a variable that was declared so.
 */
export type IsAnyPattern<Given> =
  true extends IsFunction<Given> ? (false extends IsFunction<Given> ? true : false) : false
type IsFunction<Given> = Given extends AnyFunction ? true : false

// `Fitting` and `Remaining`, for a whole pattern. Before `Given` is inferred, the compiler would
// try them on its constraint, which is every possible pattern. Passing it through `infer Known`
// drops that constraint.
export type TakenByArm<Value, Given> = [Given] extends [infer Known]
  ? IsAnyPattern<Known> extends true
    ? Value
    : Fitting<Value, Known>
  : never
export type LeftByArm<Value, Given> = [Given] extends [infer Known]
  ? IsAnyPattern<Known> extends true
    ? Value
    : Remaining<Value, Known>
  : never

/**
 * What an arm's handler gets of the values `Left`. Classes of one shape count as covering each
 * other, so an arm with a type guard may run though nothing seems left for it.
 */
export type HandledByArm<All, Left, Given, Taken = TakenByArm<Left, Given>> =
  IsAnyPattern<Given> extends true
    ? IsYetToBeInferred<Given> extends true
      ? never
      : Left
    : IsNever<Taken> extends true
      ? true extends GuardsAnObject<Given>
        ? TakenByArm<All, Given>
        : never
      : Taken

/**
 * The compiler checks a named or annotated handler twice. The first time, it has not yet inferred a
 * pattern that holds a helper or a predicate, so `Given` is its constraint, which accepts anything.
 * `keyof` tells that apart from `any`.
 */
type IsYetToBeInferred<Given> = [unknown, keyof Given] extends [Given, never] ? true : false

/** Whether `Given` holds a type guard for anything but a primitive. */
export type GuardsAnObject<Given> = Given extends Primitive
  ? false
  : Given extends AnyFunction
    ? '~test' extends keyof Given
      ? GuardsAnObject<Exclude<TestOf<Given>, { valid: unknown }>>
      : GuardedType<Given> extends Primitive
        ? false
        : true
    : Given extends List
      ? GuardsAnObject<Given[number]>
      : GuardsAnObject<Given[TestedKeys<Given>]>
