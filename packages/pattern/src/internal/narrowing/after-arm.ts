// What an arm leaves for the next. One that tests two fields leaves each part that it splits in two,
// so a few such arms would leave thousands. An arm that would split more than 32 parts, and so leave
// more than 64, leaves them whole instead.

import type { IsGeneric } from '@unions/core/internal'
import type { Matcher } from '../../matcher.js'
import type { AnyFunction, IsNever, IsUnion, List } from '../kinds.js'
import type { HasManyMembers } from '../last-member.js'
import type { IsAnyPattern, LeftByArm } from './arm.js'
import type { GuardedType, TestOf } from './helpers.js'
import type { MemberOf, PartOf, Splits } from './splits.js'

/** The values that an arm leaves. If it is `Crowded`, they include some that it handles. */
type Outcome<Left = unknown, Crowded = unknown> = [left: Left, crowded: Crowded]

/** The `Outcome` of an arm. Each alternative of an `anyOf` counts as an arm of its own. */
export type AfterArm<Values, Given, Now> = [Given] extends [infer Known]
  ? IsAnyPattern<Known> extends true
    ? Outcome<Values, false>
    : IsNever<AlternativesIn<Known>> extends true
      ? AfterPattern<Values, Known, Now>
      : AfterEach<Outcome<Values, false>, AlternativesIn<Known>, Now>
  : never

/** With a type guard as its test, an arm covers what fits both. Any other test covers nothing. */
export type AfterTestedArm<Values, Given, Test, Now> = true extends
  | IsAnyPattern<Given>
  | IsNever<GuardedType<Extract<Test, AnyFunction>>>
  ? Outcome<Values, false>
  : AfterPattern<Values, Matcher<{ allOf: [Given, Test] }>, Now>

type AlternativesIn<Given, Test = TestOf<Given>> = Test extends { anyOf: infer Each }
  ? true extends IsUnion<Given>
    ? never
    : Each
  : never
type AfterEach<SoFar extends Outcome, Each, Now> = Each extends readonly [
  infer Given,
  ...infer More,
]
  ? AfterPattern<SoFar[0], Given, Now> extends Outcome<infer Left, infer Crowded>
    ? AfterEach<Outcome<Left, Crowded | SoFar[1]>, More, Now>
    : never
  : SoFar

type AfterPattern<Values, Given, Now, Found = Splits<Values, Given>> =
  IsCrowded<PartOf<Found>, Now> extends true
    ? Outcome<MemberOf<Found> | LeftByArm<Exclude<Values, MemberOf<Found>>, Given>, true>
    : Outcome<LeftByArm<Values, Given>, false>

/** Parts that hang on a type parameter cannot be counted. */
type IsCrowded<Parts, Now> = IsGeneric<AreMany<Parts>, Now> extends true ? false : AreMany<Parts>

/** To count a thousand objects takes most of a minute, so their tags are counted first. */
type AreMany<Parts> =
  true extends IsUnion<Parts>
    ? true extends HaveManyTags<Exclude<Parts, List>>
      ? true
      : HasManyMembers<Parts>
    : false
type HaveManyTags<Parts, Key extends keyof Parts = keyof Parts> = Key extends unknown
  ? Parts[Key] extends string | number
    ? HasManyMembers<SoleTags<Parts, Key>>
    : false
  : never
type SoleTags<Part, Key extends keyof Part> = Part extends unknown
  ? true extends IsUnion<Part[Key]>
    ? never
    : Part[Key]
  : never
