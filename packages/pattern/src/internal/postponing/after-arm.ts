// What a chain remembers after an arm: the values that are `Left`, and the `Postponed` patterns,
// which would be too costly to take out of them. `Left` may then hold values that are handled, so
// `.exhaustive()` searches it with those patterns.
import type { Matcher } from '../../matcher.js'
import type { AnyFunction, List } from '../kinds.js'
import type { HandledByArm, IsAnyPattern } from '../narrowing/arm.js'
import type { GuardedType, TestOf } from '../narrowing/helpers.js'
import type { Fitting, Remaining } from '../narrowing/narrow.js'
import type { IsWide, SplitsTooMany } from './crowding.js'
import type { MaySplit } from './places.js'
import type { LessPostponed } from './ruled-out.js'

/**
 * `[Left, Postponed]`, after an arm for `Given`. As in `LeftByArm`, `infer Known` drops the
 * constraint.
 */
export type AfterArm<All, Left, Postponed, Given> = [Given] extends [infer Known]
  ? IsAnyPattern<Known> extends true
    ? [Left, Postponed]
    : '~test' extends keyof Known
      ? AfterHelper<All, Left, Postponed, Known>
      : AfterPattern<All, Left, Postponed, Known>
  : never

/** Once one pattern is postponed, all later ones are kept, as they may cover only what it leaves. */
type AfterPattern<All, Left, Postponed, Given> = Postponed extends [unknown, ...List]
  ? [true extends MaySplit<Given> ? Left : Remaining<Left, Given>, [...Postponed, Given]]
  : SplitsTooMany<All, Left, Given> extends true
    ? [Left, [Given]]
    : [Remaining<Left, Given>, Postponed]

/** Objects and arrays in an `anyOf` multiply the parts as arms do, so each counts as an arm. */
type AfterHelper<All, Left, Postponed, Given, Whole = Given> = Given extends unknown
  ? [Whole] extends [Given]
    ? [TestOf<Given>, MaySplit<Given>] extends [{ anyOf: infer Each }, true]
      ? AfterEach<All, [Left, Postponed], Each>
      : AfterPattern<All, Left, Postponed, Given>
    : [Left, Postponed]
  : never
type AfterEach<All, SoFar extends [unknown, unknown], Each> = Each extends readonly [
  infer Given,
  ...infer More,
]
  ? AfterEach<All, AfterArm<All, SoFar[0], SoFar[1], Given>, More>
  : SoFar

/** An arm with a test covers nothing, unless the test is a type guard. */
export type AfterArmWithTest<All, Left, Postponed, Given, Test extends AnyFunction> = [
  GuardedType<Test>,
] extends [never]
  ? [Left, Postponed]
  : IsAnyPattern<Given> extends true
    ? [Left, Postponed]
    : AfterArm<All, Left, Postponed, Matcher<{ allOf: [Given, Test] }>>

/**
 * What a handler gets. Where many parts are left of a few members, an intersection saves making a copy
 * of each part.
 */
export type HandledAfter<All, Left, Postponed, Given> = Postponed extends []
  ? HandledByArm<All, Left, Given>
  : [Given] extends [infer Known]
    ? IsAnyPattern<Known> extends true
      ? HandledByArm<All, Left, Known>
      : LessPostponed<TakenWhenCrowded<All, Left, Known>, Fitting<All, Known>, Postponed>
    : never
type TakenWhenCrowded<All, Left, Given> = [IsWide<All, Given>, MaySplit<Given>] extends [
  false,
  true,
]
  ? Left & Fitting<All, Given>
  : HandledByArm<All, Left, Given>

/** What the fallback gets. */
export type LeftForFallback<All, Left, Postponed> = Postponed extends []
  ? Left
  : LessPostponed<Left, All, Postponed>
