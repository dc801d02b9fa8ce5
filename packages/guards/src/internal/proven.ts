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
 * After a failed test the compiler rules out what a passed one proves, which is wrong if `W` only
 * might hold some of its tags. An optional property stops it from doing so.
 */
export type OneSided = { oneSided?: never }
export type OneSidedIfUncertain<W> = [PossibleTags<W>] extends [CertainTags<W>] ? unknown : OneSided

/** What a passed test for `W` proves of a value of `U`. */
export type ProvenByTag<U, K extends KeyName, W> = Extract<
  FoundMembers<U, K, W> & OneSidedIfUncertain<W>,
  U
>

/** The same, where the members of the value's type cannot be listed. */
export type ProvenOfGeneric<K extends KeyName, W> = HiddenUntil<
  ObjectWithTag<K, LiteralOf<PossibleTags<W>>> & OneSidedIfUncertain<W>,
  W
>
