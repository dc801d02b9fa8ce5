// An arm that tests several fields splits each member that it leaves into several parts, so a few
// such arms can leave thousands. These types detect that before it happens.
import type { IsGeneric } from '../generic/constraint.js'
import type { FieldAt, IsNever } from '../kinds.js'
import type { HasFewMembers, HasMoreEights, LastMember } from '../last-member.js'
import type { TakenByArm } from '../narrowing/arm.js'
import type { Fitting } from '../narrowing/narrow.js'
import type { MaySplit, NestedPlaces, ShapesIn } from './places.js'

/**
 * Whether `Given` would split too many of the parts `Left`: over 24, or over 128 if `All` is wide.
 * Counting is costly, and most arms take one member, so that is asked first.
 */
export type SplitsTooMany<All, Left, Given> = FalseIfGeneric<TakesTooMany<All, Left, Given>, Given>
type TakesTooMany<All, Left, Given> =
  true extends TakesSeveral<TakenByArm<Left, Given>, ShapesIn<Given>>
    ? true extends MaySplit<Given>
      ? true extends IsCrowded<All, Left, Given, true extends IsWide<All, Given> ? 16 : 3>
        ? true
        : false
      : false
    : false

/** Members that differ only in a type parameter cannot be counted. */
type FalseIfGeneric<Answer, Now> = IsGeneric<Answer, Now> extends true ? false : Answer

/** Whether `Taken` is a union, or holds one where `Shape` looks into it. */
export type TakesSeveral<Taken, Shape, Whole = Taken> = Shape extends unknown
  ? Taken extends unknown
    ? [Whole] extends [Taken]
      ? TakesSeveralAt<Taken, Shape, NestedPlaces<Shape>>
      : true
    : never
  : never
type TakesSeveralAt<Taken, Shape, Key> = Key extends keyof Taken & keyof Shape
  ? TakesSeveral<Taken[Key], ShapesIn<Shape[Key]>>
  : never

/** Holds `true` if `Given` may fit more than eight members of a type, or of a type inside it. */
export type IsWide<All, Given, Members = Touched<All, Given>> =
  HasFewMembers<Members> extends true ? IsWideAt<Members, ShapesIn<Given>> : true
type IsWideAt<All, Shape, Key = NestedPlaces<Shape>> = Key extends unknown
  ? IsWide<FieldAt<All, Key>, FieldAt<Shape, Key>>
  : never

/** Holds `true` if `Given` may fit too many parts of a type, or of a type inside it. */
type IsCrowded<
  All,
  Left,
  Given,
  Eights,
  Members = Touched<All, Given>,
  Parts = Touched<Left, Given>,
> = HasTooManyParts<Members, Parts, Eights> | IsCrowdedAt<Members, Parts, ShapesIn<Given>, Eights>
type IsCrowdedAt<All, Left, Shape, Eights, Key = NestedPlaces<Shape>> = Key extends unknown
  ? IsCrowded<FieldAt<All, Key>, FieldAt<Left, Key>, FieldAt<Shape, Key>, Eights>
  : never

/**
 * A large union has many parts before any is split, so only the parts of one member are counted.
 */
type HasTooManyParts<Members, Parts, Eights> =
  HasFewMembers<Members> extends true
    ? HasMoreEights<Parts, Eights>
    : HasMoreEights<Extract<Parts, LastMember<Members>>, 1>

/** The members that `Given` may fit, whole. */
export type Touched<Values, Given> = Values extends unknown
  ? IsNever<Fitting<Values, Given>> extends true
    ? never
    : Values
  : never
