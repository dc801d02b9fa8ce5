// `Fitting` and `Remaining` for a literal, a type guard and `typeOf`.
import type { AnyFunction, List, Primitive } from '../kinds.js'

/** An enum member as its literal, to which any equal member is assignable. */
type WithoutEnum<Given> = Given extends object
  ? Given
  : Given extends string
    ? `${Given}`
    : Given extends number
      ? `${Given}` extends `${infer Value extends number}`
        ? Value
        : Given
      : Given

/** Whether `Given` is one value. The record of an open type, such as `string`, requires no key. */
type IsOneValue<Given> = Given extends object
  ? false
  : Given extends PropertyKey
    ? Record<never, never> extends Record<Given, true>
      ? false
      : true
    : bigint extends Given
      ? false
      : true

export type FittingLiteral<Value, Given> = unknown extends Value
  ? Given
  : EachFittingLiteral<Value, Given, WithoutEnum<Given>>
type EachFittingLiteral<Value, Given, Literal> = Value extends Literal
  ? Value
  : Given extends Value
    ? Given
    : Value extends Primitive
      ? Value & Given
      : never

export type RemainingLiteral<Value, Given> =
  IsOneValue<Given> extends true ? Exclude<Value, WithoutEnum<Given>> : Value

/** `Array.isArray` claims a mutable array, yet is true of a read-only one. */
type WithReadonlyArrays<Guarded> = Guarded extends List
  ? unknown[] extends Guarded
    ? List
    : Guarded
  : Guarded

export type FittingGuard<Value, Guarded> = unknown extends Value
  ? Guarded
  : [RelatedMembers<Value, WithReadonlyArrays<Guarded>>] extends [never]
    ? Overlap<Exclude<Value, Primitive>, Exclude<Guarded, Primitive>>
    : RelatedMembers<Value, WithReadonlyArrays<Guarded>>

/**
 * As the compiler narrows: a member that is unrelated to `Guarded` is dropped, if any other is
 * related.
 */
type RelatedMembers<Value, Guarded> = Value extends Guarded ? Value : EachRelated<Value, Guarded>
type EachRelated<Value, Guarded> = Guarded extends Value
  ? Guarded
  : [Value, Guarded] extends [Primitive, Primitive]
    ? Value & Guarded
    : [Value, Guarded] extends [object, object]
      ? keyof Value & keyof Guarded extends never
        ? never
        : Overlap<Value, Guarded>
      : never

/** Members with different tags have nothing in common, but only a check reduces them to `never`. */
type Overlap<Value, Guarded> = [Value & Guarded] extends [never] ? never : Value & Guarded

/** The guards of `@unions/guards` mark a type as `oneSided` if a failed test proves nothing. */
export type RemainingGuard<Value, Guarded> = [Guarded] extends [never]
  ? Value
  : 'oneSided' extends keyof Guarded
    ? Value
    : Exclude<Value, WithReadonlyArrays<Guarded>>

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
export type FittingTypeOf<Value, Name extends keyof TypesByName> = Name extends 'object'
  ? Exclude<FittingGuard<Value, object>, AnyFunction>
  : FittingGuard<Value, TypesByName[Name]>

export type RemainingTypeOf<
  Value,
  Name extends keyof TypesByName,
  Names = Name,
> = Name extends unknown
  ? [Names] extends [Name]
    ?
        | Exclude<Value, TypesByName[Name]>
        | (Name extends 'object' ? Extract<Value, AnyFunction> : never)
    : Value
  : never
