import type {
  CertainTags,
  FoundInConstraint,
  FoundMembers,
  IsGeneric,
  KeyName,
  MembersWithTag,
  PossibleTags,
  Resolved,
  WithOneSidedMark,
} from '@unions/core/internal'

/**
 * `null` or `undefined`, for users. In our own declarations it accepts anything, as the compiler
 * cannot see there that what a guard proves is assignable to its parameter. See
 * docs/types.md#only-while-generic.
 */
export type Narrowable<Now> = null | undefined | [unknown][[Now] extends [unknown] ? never : 0]

/**
 * What `Query` finds. For a generic `Value` it does not name that type: the compiler joins the two
 * itself, and can then narrow after a failed test too.
 */
export type FoundByTag<Value, Key extends KeyName, Query, Now> =
  IsGeneric<Value, Now> extends true
    ? FoundInConstraint<Resolved<Value, Now>, Key, Query, Now>
    : FoundMembers<Value, Key, Query>

/**
 * After a failed test, the compiler rules out what a passed one proves. That is wrong if the tags
 * are in a variable, which may hold only some of them, so the `Found` members are then marked.
 */
export type MarkedIfUncertain<Found, Query> = [PossibleTags<Query>] extends [CertainTags<Query>]
  ? Found
  : EachMarked<Found>
export type EachMarked<Members> = Members extends unknown ? MarkedMember<Members> : never

/** Under a name of our own, as a user's declarations may have no way to import core's. */
type MarkedMember<Member> = WithOneSidedMark<Member>

/**
 * What a passed test for `Query` proves of a `Value`. Generic tags need no mark, as the compiler rules
 * nothing out by them. With one, or with the lookup of `FoundMembers`, the type would be too deep for
 * the compiler to find its constraint.
 */
export type ProvenByTag<Value, Key extends KeyName, Query, Now> =
  IsGeneric<PossibleTags<Query>, Now> extends true
    ? IsGeneric<Value, Now> extends true
      ? FoundByTag<Value, Key, Query, Now>
      : MembersWithTag<Value, PossibleTags<Query>, Key>
    : MarkedIfUncertain<FoundByTag<Value, Key, Query, Now>, Query>
