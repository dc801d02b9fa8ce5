// Finds members by tag in an index. The compiler keeps the result of a conditional type, so the
// index is built once for a union, and a call pays only for the tags that it names. A check on a
// new type that holds the union, such as `[Union, Tags]`, would visit every member again.

import type { Minus } from '../minus.js'
import type { TagsIn, WithOnlyTags } from './members.js'
import type { IsOpenEnded, KeyName, NameOf, TagAt, UnnamedTags } from './tag.js'

/**
 * The members by tag: `{ open: Open; shut: Shut }`. Remapping keys is linear in the union, where an
 * `Extract` per tag is quadratic. The `Record` lets it be indexed without `keyof`, which would
 * remap every key again.
 */
export type MemberIndex<Union, Key extends KeyName> = [Union] extends [unknown]
  ? MembersByTag<Union, Key & keyof Union> & Record<PropertyKey, Union & { [Name in Key]: unknown }>
  : never
type MembersByTag<Union, Key extends keyof Union> = {
  [Member in Union as Member[Key] & KeyName]: Member
}

/** Whether the index holds every member. A boolean, a brand or `string` is no key of it. */
export type IsIndexed<Union, Key extends KeyName> = ArePropertyNames<TagsIn<Union, Key>>
export type ArePropertyNames<Tags> = [Tags] extends [string | number]
  ? [Tags] extends [object]
    ? false
    : IsOpenEnded<Tags> extends true
      ? false
      : true
  : false

/** The members of `Union` that have one of these names, which must all be in its index. */
type MembersAt<Union, Key extends KeyName, Names> = [Names] extends [PropertyKey]
  ? MemberIndex<Union, Key>[Names]
  : never

/**
 * The members that have one of the `Tags` if the index can find them, and otherwise all of `Union`.
 */
export type CandidateMembers<Union, Key extends KeyName, Tags> =
  IsIndexed<Union, Key> extends true
    ? NameOf<Tags> extends NameOf<TagsIn<Union, Key>>
      ? MembersAt<Union, Key, NameOf<Tags>>
      : Union
    : Union

/** The members that have a tag outside `Names`, found one by one. */
type EachUnnamedMember<Union, Key extends KeyName, Names> = Union extends unknown
  ? WithOnlyTags<Union, Key, UnnamedTags<TagAt<Union, Key>, Names>>
  : never

/** The same from the index, unless one member has a tag in `Names` and another outside it. */
export type UnnamedMembers<Union, Key extends KeyName, Names> =
  IsIndexed<Union, Key> extends true
    ? NameOf<TagsIn<CandidateMembers<Union, Key, Names>, Key>> extends Names
      ? MembersAt<Union, Key, Minus<NameOf<TagsIn<Union, Key>>, Names>>
      : EachUnnamedMember<Union, Key, Names>
    : EachUnnamedMember<Union, Key, Names>
