// What a chain returns: the union of its handlers' results, reduced as a ternary's is.

import type { HiddenUntil, IsGeneric } from '@unions/core/internal'
import type { AnyFunction, ElementsOf, FieldAt, KeyOfAnyObject, List, Primitive } from './kinds.js'

/**
 * What a handler must return. After `.returns<Result>()`, `Fixed` is `true` and `Results` is that
 * type.
 */
export type HandlerResult<Results, Fixed, Result> = Fixed extends true ? Results : Result
export type JoinedResults<Results, Fixed, Result> = Fixed extends true ? Results : Results | Result

/** A chain from `cases` ends in its result, and one from `casesFor` in a function. */
export type Ended<Ending, Input, Result> = Ending extends 'function'
  ? (value: Input) => Result
  : Result

/** Through the first branch, the call's context reaches `Result`. */
export type ChainResult<Results, Fixed, Result, Now> = Fixed extends true
  ? Results
  : [Now] extends [never]
    ? Results | Result
    : HiddenUntil<Reduced<Results | Result, Now>, Now>

/**
 * `string[] | never[]` gives `string[]`. A ternary would also drop `{ id; name }` beside `{ id }`,
 * but that stays, so that `in` can find it.
 */
type Reduced<Results, Now> =
  IsGeneric<Results, Now> extends true
    ? Results
    : WithoutSubtypes<Results, Now> extends infer Kept
      ? WithRestored<Results, Kept, Restored<Results, Kept>, Now>
      : never
type WithRestored<Results, Kept, More, Now> =
  IsGeneric<More, Now> extends true ? Results : Kept | More

/** The compiler reduces the union of two candidates for an `infer`. */
type WithoutSubtypes<Results, Now> = [Now, [Results, never]] extends [
  unknown,
  [infer Kept, infer Kept] | List,
]
  ? Kept
  : never

/** The results that must stay beside those `Kept`. */
type Restored<Result, Kept> = Result extends Primitive
  ? Result
  : true extends SaysMore<Result, Supertypes<Result, Kept>>
    ? Result
    : never
type SaysMore<Narrow, Wide> = [Wide, keyof Narrow] extends [Narrow, keyof Wide]
  ? false
  : HasFurtherKeys<Narrow, Wide>
type Supertypes<Result, Kept> = Kept extends unknown ? (Result extends Kept ? Kept : never) : never

/** Whether `Narrow` has a key that `Wide` lacks, down to a few levels. */
type HasFurtherKeys<Narrow, Wide, Depth extends List = []> = Narrow extends Primitive | AnyFunction
  ? false
  : Depth['length'] extends 3
    ? false
    : Narrow extends PromiseLike<infer Value>
      ? HasFurtherKeys<Value, Awaited<Wide>, [...Depth, 0]>
      : Narrow extends List
        ? HasFurtherKeys<Narrow[number], ElementsOf<Wide>, [...Depth, 0]>
        : FieldHasFurtherKeys<Narrow, Wide, keyof Narrow, Depth>
type FieldHasFurtherKeys<Narrow, Wide, Key extends keyof Narrow, Depth extends List> = [
  Key,
] extends [KeyOfAnyObject<Wide>]
  ? { [Name in Key]: HasFurtherKeys<Narrow[Name], FieldAt<Wide, Name>, [...Depth, 0]> }[Key]
  : true
