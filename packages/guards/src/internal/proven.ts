import type {
  CertainTags,
  FoundMembers,
  HiddenUntil,
  KeyName,
  LiteralOf,
  ObjectWithTag,
  PossibleTags,
} from '@unions/core/internal'

/**
 * After a failed test, the compiler rules out what a passed one proves. That is wrong if the tags
 * are in a variable, which may hold only some of them. This marker prevents it. See
 * docs/types.md#a-property-that-exists-only-in-the-type.
 */
export type OneSided = { oneSided?: never }
export type OneSidedIfUncertain<Query> = [PossibleTags<Query>] extends [CertainTags<Query>]
  ? unknown
  : OneSided

/** What a passed test for `Query` proves of a value of `Union`. */
export type ProvenByTag<Union, Key extends KeyName, Query> = Extract<
  FoundMembers<Union, Key, Query> & OneSidedIfUncertain<Query>,
  Union
>

/** The same, where the members of the value's type cannot be listed. */
export type ProvenOfGeneric<Key extends KeyName, Query> = HiddenUntil<
  ObjectWithTag<Key, LiteralOf<PossibleTags<Query>>> & OneSidedIfUncertain<Query>,
  Query
>
