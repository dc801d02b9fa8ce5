// `Fitting` and `Remaining` for a literal, a type guard and `typeOf`.
import type { AnyFunction, List, Primitive } from '../kinds.js'

/** An enum member as its literal, to which any equal member is assignable. */
type WithoutEnum<P> = P extends object
  ? P
  : P extends string
    ? `${P}`
    : P extends number
      ? `${P}` extends `${infer Value extends number}`
        ? Value
        : P
      : P

/** Whether `P` is one value. The record of an open type, such as `string`, requires no key. */
type IsOneValue<P> = P extends object
  ? false
  : P extends PropertyKey
    ? Record<never, never> extends Record<P, true>
      ? false
      : true
    : bigint extends P
      ? false
      : true

export type FittingLiteral<V, P> = unknown extends V ? P : EachFittingLiteral<V, P, WithoutEnum<P>>
type EachFittingLiteral<V, P, Value> = V extends Value
  ? V
  : P extends V
    ? P
    : V extends Primitive
      ? V & P
      : never

export type RemainingLiteral<V, P> = IsOneValue<P> extends true ? Exclude<V, WithoutEnum<P>> : V

/** `Array.isArray` claims a mutable array, yet is true of a read-only one. */
type WithReadonlyArrays<G> = G extends List ? (unknown[] extends G ? List : G) : G

export type FittingGuard<V, G> = unknown extends V
  ? G
  : [RelatedMembers<V, WithReadonlyArrays<G>>] extends [never]
    ? Overlap<Exclude<V, Primitive>, Exclude<G, Primitive>>
    : RelatedMembers<V, WithReadonlyArrays<G>>

/** As the compiler narrows: a member that is unrelated to `G` is dropped, if any other is related. */
type RelatedMembers<V, G> = V extends G ? V : EachRelated<V, G>
type EachRelated<V, G> = G extends V
  ? G
  : [V, G] extends [Primitive, Primitive]
    ? V & G
    : [V, G] extends [object, object]
      ? keyof V & keyof G extends never
        ? never
        : Overlap<V, G>
      : never

/** Members with different tags have nothing in common, but only a check reduces them to `never`. */
type Overlap<V, G> = [V & G] extends [never] ? never : V & G

/** The guards of `@unions/guards` mark a type as `oneSided` if a failed test proves nothing. */
export type RemainingGuard<V, G> = [G] extends [never]
  ? V
  : 'oneSided' extends keyof G
    ? V
    : Exclude<V, WithReadonlyArrays<G>>

/** What `typeof` tells. */
export interface TypesByName {
  string: string
  number: number
  bigint: bigint
  boolean: boolean
  symbol: symbol
  undefined: undefined
  function: AnyFunction
  object: object
}

/** A function is an `object` to the compiler, but not to `typeof`. */
export type FittingTypeOf<V, Name extends keyof TypesByName> = Name extends 'object'
  ? Exclude<FittingGuard<V, object>, AnyFunction>
  : FittingGuard<V, TypesByName[Name]>

export type RemainingTypeOf<V, Name extends keyof TypesByName, Names = Name> = Name extends unknown
  ? [Names] extends [Name]
    ? Exclude<V, TypesByName[Name]> | (Name extends 'object' ? Extract<V, AnyFunction> : never)
    : V
  : never
