// Finds members by tag in an index. The compiler keeps the result of a conditional type, so the
// index is built once for a union, and a call pays only for the tags that it names.
//
// A check on a new type that holds the union, such as `[U, T]`, would visit every member again.

import type { TagsIn } from './members.js'
import type { IsOpenEnded, KeyName, NameOf } from './tag.js'

/**
 * The members by tag. Remapping keys is linear in the union; `Extract` per tag is quadratic. The
 * `Record` lets it be indexed without `keyof`, which would remap every key again.
 */
export type MemberIndex<Union, Key extends KeyName> = [Union] extends [unknown]
  ? MembersByTag<Union, Key & keyof Union> & Record<PropertyKey, Union & { [Name in Key]: unknown }>
  : never
type MembersByTag<Union, Key extends keyof Union> = {
  [Member in Union as Member[Key] & KeyName]: Member
}

/** Whether the index holds every member: an open or branded tag, or a boolean, is no property name. */
export type IsIndexed<Union, Key extends KeyName> = ArePropertyNames<TagsIn<Union, Key>>
export type ArePropertyNames<Tags> = [Tags] extends [string | number]
  ? [Tags] extends [object]
    ? false
    : IsOpenEnded<Tags> extends true
      ? false
      : true
  : false

/** The members of `Union` that have one of these names, which must all be in its index. */
export type MembersAt<Union, Key extends KeyName, Names> = [Names] extends [PropertyKey]
  ? MemberIndex<Union, Key>[Names]
  : never

/** Some members of `Union`, among them all that have a tag `Tags`. */
export type CandidateMembers<Union, Key extends KeyName, Tags> =
  IsIndexed<Union, Key> extends true
    ? NameOf<Tags> extends NameOf<TagsIn<Union, Key>>
      ? MembersAt<Union, Key, NameOf<Tags>>
      : Union
    : Union
