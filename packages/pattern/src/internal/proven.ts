// What `fits` proves of a value.

import type { IsGeneric, WithOneSidedMark } from '@unions/core/internal'
import type { IsNever, Primitive, WithUnknownSpelt } from './kinds.js'
import type { LeftByArm, TakenByArm } from './narrowing/arm.js'
import type { IsUnchanged } from './narrowing/fields.js'

/**
 * What a passed test proves. After a failed test the compiler rules out the same members, so each
 * member that is not sure to fit gets the one-sided mark.
 */
export type ProvenByPattern<Input, Given> = unknown extends Input
  ? Input & ProvenOfUnknown<TakenByArm<Input, Given>, Given>
  : AssignableTo<EachProven<Input, Given, Lookalikes<Input, Given>>, Input>
type EachProven<Member, Given, Alike = never> = Member extends unknown
  ? IsNever<LeftByArm<Member, Given>> extends true
    ? IsNever<Extract<Alike, Member>> extends true
      ? Member
      : MarkedMember<Member>
    : MarkedIfWhole<Member, TakenByArm<Member, Given>>
  : never

/**
 * The members that may not fit, but that the compiler would rule out with those that do, as it does
 * a `RangeError` with a `TypeError`.
 */
type Lookalikes<Input, Given> = Extract<LeftByArm<Input, Given>, TakenByArm<Input, Given>>

/** To the compiler `unknown` is `{} | null | undefined`, and a failed test can rule out each of those. */
type ProvenOfUnknown<Taken, Given> = unknown extends Taken
  ? IsNever<LeftByArm<unknown, Given>> extends true
    ? unknown
    : EachProven<WithUnknownSpelt<unknown>, Given>
  : Taken extends unknown
    ? NonNullable<Primitive> extends Taken
      ? EachProven<Taken, Given>
      : Taken
    : never

/** Under a name of our own, as a user's declarations may have no way to import core's. */
type MarkedMember<Member> = WithOneSidedMark<Member>
type MarkedIfWhole<Member, Taken> = [Member] extends [Taken] ? MarkedMember<Taken> : Taken
type AssignableTo<Type, Input> = Type extends Input ? Type : Type & Input

/** The same, where `Input` may be generic, and then has `All` as its constraint. */
export type Proven<Input, All, Given, Now> =
  IsGeneric<Input, Now> extends true
    ? Input & ProvenByPattern<All, Given>
    : ProvenByPattern<Input, Given>

/**
 * Whether `fits` should be a type guard. It cannot be if it is unsure whether `null` or `undefined`
 * fits, as those cannot carry the one-sided mark. It need not be if it would narrow no member.
 */
export type CanNarrow<All, Given> =
  true extends MayGoEitherWay<Extract<All, null | undefined>, Given>
    ? false
    : false extends ShowsNothing<All, Given>
      ? true
      : IsNever<All>
type MayGoEitherWay<Value, Given> = Value extends unknown
  ? true extends IsNever<TakenByArm<Value, Given>> | IsNever<LeftByArm<Value, Given>>
    ? false
    : true
  : never
type ShowsNothing<Member, Given> = Member extends unknown
  ? IsUnchanged<Member, TakenByArm<Member, Given>> extends true
    ? MayGoEitherWay<Member, Given>
    : false
  : never
