// `Fitting` and `Remaining` for a type guard.

import type { IsGeneric, MarkOn } from '@unions/core/internal'
import type { AnyFunction, List, Primitive, WithUnknownSpelt } from '../kinds.js'
import type { IsOtherError } from './built-in-errors.js'
import type { GuardedType } from './helpers.js'
import type { SharedValues } from './templates.js'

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
type RelatedMembers<Value, Guarded> = Value extends Guarded
  ? LacksOptionalKey<Value, Guarded> extends true
    ? EachRelated<Value, Guarded>
    : Value
  : EachRelated<Value, Guarded>

/** An `Error` is assignable to a subclass that adds only optional fields, yet need not be one. */
type LacksOptionalKey<Value, Guarded> = Value extends Primitive
  ? false
  : Value extends Required<Omit<Guarded, keyof Value>>
    ? false
    : true

/**
 * This runs for each pair of members. It nests its conditions, as making a tuple for each pair
 * would exhaust the memory.
 */
type EachRelated<Value, Guarded> = Guarded extends Value
  ? Guarded
  : Value extends Primitive
    ? Guarded extends Primitive
      ? SharedValues<Value, Guarded>
      : RelatedObjects<Value, Guarded>
    : RelatedObjects<Value, Guarded>
type RelatedObjects<Value, Guarded> = Value extends object
  ? Guarded extends object
    ? DeclaresKeysOf<Value, Guarded> extends true
      ? Overlap<Value, Guarded>
      : never
    : never
  : never

/** Whether `Value` has some key of `Guarded`, and all that are required. A `Set` is then no `Map`. */
type DeclaresKeysOf<Value, Guarded, Shared extends keyof Guarded = keyof Value & keyof Guarded> = [
  Shared,
] extends [never]
  ? false
  : Pick<Guarded, Shared> extends Guarded
    ? true
    : false

/** Members with different tags have nothing in common, but only a check reduces them to `never`. */
export type Overlap<Value, Guarded> = [Value & Guarded] extends [never] ? never : Value & Guarded

export type FittingPredicate<Value, Given extends AnyFunction, Guarded = GuardedType<Given>> =
  IsGeneric<Guarded, Given> extends true
    ? Value & Guarded
    : [Guarded] extends [never]
      ? Value
      : unknown extends Guarded
        ? Exclude<WithUnknownSpelt<Value>, RefusedBy<WithUnknownSpelt<Value>, Given>>
        : FittingGuard<Value, Guarded>

export type RemainingPredicate<Value, Given extends AnyFunction, Guarded = GuardedType<Given>> =
  IsGeneric<Guarded, Given> extends true
    ? Value
    : [Guarded] extends [never]
      ? Value
      : unknown extends Guarded
        ? RefusedBy<WithUnknownSpelt<Value>, Given>
        : Uncovered<Value, WithReadonlyArrays<TwoSidedMembers<Guarded>>>

/** The members of what a guard proves that a failed test rules out. */
type TwoSidedMembers<Guarded> = Guarded extends unknown
  ? 'oneSided' extends keyof MarkOn<Guarded>
    ? never
    : Guarded
  : never

/**
 * The members that a generic guard takes out, as `<T>(value: T | null) => value is T` does `null`.
 * Inference sees only `value is unknown`, but an assignment works `T` out.
 */
type RefusedBy<Value, Guard> = Value extends unknown
  ? Guard extends (value: Value | Bystander) => value is Bystander
    ? Value
    : never
  : never
type Bystander = {
  bystander: true
}

type Uncovered<Value, Guarded> = Value extends Guarded
  ? false extends IsOnlyAlike<Value, Guarded>
    ? never
    : Value
  : Value
type IsOnlyAlike<Value, Guarded> = Value extends object
  ? Guarded extends unknown
    ? Value extends Guarded
      ? LacksOptionalKey<Value, Guarded> extends true
        ? true
        : IsOtherError<Value, Guarded>
      : never
    : never
  : false
