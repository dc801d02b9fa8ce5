// Looks for a value that is left and fits none of the postponed patterns. It follows one part at a time,
// so it stops at the first such value, and never holds many parts at once.
import type { FieldAt, IsNever, List } from '../kinds.js'
import type { HasFewMembers, LastMember } from '../last-member.js'
import type { IsSameType } from '../narrowing/built-in-errors.js'
import type { FieldChange, WithChanges } from '../narrowing/fields.js'
import type { Remaining } from '../narrowing/narrow.js'
import type { NestedPlaces, ShapesIn } from './places.js'

/** Says that the `Patterns` must cover the `Values`, and that the `Next` task comes after that. */
interface Task<Values = unknown, Patterns = unknown, Next = unknown> {
  values: Values
  patterns: Patterns
  next: Next
}

/** Ends the search, with some `Values` that no arm handles, or `never`. */
export interface Finished<Values> {
  unhandled: Values
}

/**
 * The search is `Finished`, unless it ran out of steps. The last arms of a chain tend to be the broad
 * ones, so a short search from the end often proves what a long one from the start could not.
 */
export type Searched<Left, Postponed> = Postponed extends []
  ? Finished<Left>
  : SearchUpTo<Task<Left, Reversed<Postponed>, Finished<never>>, 150> extends Finished<never>
    ? Finished<never>
    : SearchUpTo<Task<Left, Postponed, Finished<never>>, 900>
type Reversed<Items, Done extends List = []> = Items extends [infer First, ...infer More]
  ? Reversed<More, [First, ...Done]>
  : Done

type SearchUpTo<State, Limit, Steps extends List = []> = Steps['length'] extends Limit
  ? State
  : State extends Task<infer Values, infer Patterns, infer Next>
    ? SearchUpTo<AfterStep<Values, Patterns, Next>, Limit, [...Steps, 0]>
    : State

/** Follows one member, and makes a task of the others. */
type AfterStep<
  Values,
  Patterns,
  Next,
  Member = LastMember<Values>,
  Others = OtherThan<Values, Member>,
> =
  IsNever<Values> extends true
    ? Next
    : Followed<Member, Patterns, IsNever<Others> extends true ? Next : Task<Others, Patterns, Next>>
type OtherThan<Values, Member> = Values extends unknown
  ? IsSameType<Values, Member> extends true
    ? never
    : Values
  : never

/** Takes patterns out of `Value` until three have changed it, which saves steps. */
type Followed<Value, Patterns, Next, Changes extends List = []> =
  IsNever<Value> extends true
    ? Next
    : Patterns extends [infer Given, ...infer More]
      ? Changes['length'] extends 3
        ? Task<PulledApart<Value, ShapesIn<Changes[number]>>, Patterns, Next>
        : [Value] extends [Remaining<Value, Given>]
          ? Followed<Value, More, Next, Changes>
          : Followed<Remaining<Value, Given>, More, Next, [...Changes, Given]>
      : Finished<Value>

/** Parts pile up inside an element of a tuple too. Each of those becomes a member, to be followed alone. */
type PulledApart<Value, Shape> = Value extends unknown
  ? PulledApartAt<Value, Shape, PiledUpAt<Value, Shape, NestedPlaces<Shape>>>
  : never
type PulledApartAt<Value, Shape, Keys> =
  IsNever<Keys> extends true
    ? Value
    : WithEachAt<Value, LastMember<Keys>, PartsAt<Value, Shape, LastMember<Keys>>>
type PiledUpAt<Value, Shape, Key> = Key extends unknown
  ? HasFewMembers<PartsAt<Value, Shape, Key>> extends true
    ? never
    : Key
  : never
type PartsAt<Value, Shape, Key> = PulledApart<FieldAt<Value, Key>, ShapesIn<FieldAt<Shape, Key>>>
type WithEachAt<Value, Key, Part> = Part extends unknown
  ? Value extends List
    ? { [Position in keyof Value]: Position extends Key ? Part : Value[Position] }
    : WithChanges<Value, FieldChange<Key, Part, false>>
  : never
