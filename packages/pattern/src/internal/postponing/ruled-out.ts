// A handler may rely on what a postponed arm ruled out: after `{ as: 'a', href: undefined }`, the
// handler of `{ as: 'a' }` expects an `href`. So postponed patterns are still taken out of a
// handler's type where that is cheap. They are taken out of the type as it was before any split,
// and the result is intersected with what is left.
import type { IsNever, List } from '../kinds.js'
import type { LastMember } from '../last-member.js'
import type { Fitting, Remaining } from '../narrowing/narrow.js'
import type { TakesSeveral, Touched } from './crowding.js'
import type { ShapesIn } from './places.js'

/**
 * `Left`, without the postponed patterns that are cheap to take out of `Unsplit`. Those that split
 * nothing go first, as after a split they may no longer be cheap.
 */
export type LessPostponed<Left, Unsplit, Postponed> =
  Latest<Postponed> extends infer Patterns
    ? Joined<
        Left,
        Unsplit,
        LessEach<LessEach<Unsplit, Patterns, 'whole parts'>, Patterns, 'split parts'>
      >
    : never
type Joined<Left, Unsplit, Rest> = [Unsplit] extends [Rest] ? Left : Left & Rest

/** The last six, latest first. Related arms tend to be neighbours, and to try all would be quadratic. */
type Latest<Patterns, Found extends List = []> = Found['length'] extends 6
  ? Found
  : Patterns extends [...infer Earlier, infer Last]
    ? Latest<Earlier, [...Found, Last]>
    : Found

type LessEach<Values, Patterns, Allowed> = Patterns extends [infer Given, ...infer More]
  ? LessEach<
      IsCheap<Values, Given, Allowed> extends true ? Remaining<Values, Given> : Values,
      More,
      Allowed
    >
  : Values

/** A pattern that takes from only one part adds a few parts, where one that takes from all multiplies them. */
type IsCheap<Values, Given, Allowed, Taken = Fitting<Values, Given>> =
  IsNever<Taken> extends true
    ? false
    : true extends TakesSeveral<Taken, ShapesIn<Given>>
      ? false
      : Allowed extends 'split parts'
        ? true
        : IsOnePart<Remaining<Touched<Values, Given>, Given>>
type IsOnePart<Values> = [Values] extends [LastMember<Values>] ? true : false
