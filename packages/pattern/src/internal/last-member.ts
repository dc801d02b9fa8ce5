// Inference from overloads takes the last ones, which gives a way to pick members of a union.
import type { List } from './kinds.js'

/** A function with an overload that returns each member. */
type OverloadForEach<Union> = (
  Union extends unknown
    ? (each: () => Union) => void
    : never
) extends (all: infer Overloads) => void
  ? Overloads
  : never

/** One member of a union. */
export type LastMember<Union> = OverloadForEach<Union> extends () => infer Last ? Last : never

/** Eight members of a union, or all if it has fewer. */
type LastEight<Union> =
  OverloadForEach<Union> extends {
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
  }
    ? Last
    : Union

/** Whether a union has at most eight members. */
export type HasFewMembers<Union> = [Union] extends [LastEight<Union>] ? true : false

/** Whether a union has more than 32 members. */
export type HasManyMembers<Union, Eights extends List = []> = [Union] extends [never]
  ? false
  : Eights['length'] extends 4
    ? true
    : HasManyMembers<Exclude<Union, LastEight<Union>>, [...Eights, 0]>
