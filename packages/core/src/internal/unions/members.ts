// Picks members of a union by tag. These visit every member; `lookup.ts` has the quick way.

import type { KeyName, LiteralOf, Nullish, Tag, TagAt } from './tag.js'

/**
 * `Member` with only the tags `Kept`: itself if that is all of its tags, and `never` if it is none.
 */
export type WithOnlyTags<Member, Key extends KeyName, Kept> = [Kept] extends [never]
  ? never
  : [Member[Key & keyof Member]] extends [Kept]
    ? Member
    : Member & (undefined extends Kept ? { [Name in Key]?: Kept } : { [Name in Key]: Kept })

/**
 * The tags in `Own` that can equal one of the `Tags`. An enum member is assignable to its literal.
 * The first test only saves work.
 */
type TagsEqualTo<Own, Tags> = Own extends Tags
  ? Own
  : Own extends LiteralOf<Tags>
    ? Own
    : Own & Tags

/** `Member`, if it does not declare `Key`. As with `in`, it is then taken to have no such property. */
type IfLacking<Member, Key> = Key extends keyof Member ? never : Member

/** `VariantOf`, for `Tags` that are checked elsewhere. */
export type MembersWithTag<Union, Tags, Key extends KeyName> = Union extends unknown
  ? WithOnlyTags<Union, Key, TagsEqualTo<Union[Key & keyof Union], Tags>>
  : never

/** `Without`, for `Tags` that are checked elsewhere. */
export type MembersWithoutTag<Union, Tags, Key extends KeyName> = Union extends Nullish
  ? Union
  :
      | IfLacking<Union, Key>
      | WithOnlyTags<Union, Key, Exclude<Union[Key & keyof Union], LiteralOf<Tags>>>

/** Whether every value of `Union` has a tag. */
export type IsAlwaysTagged<Union, Key extends KeyName> = [Union] extends [{ [Name in Key]: Tag }]
  ? true
  : false

/** The values of `Union` that have a tag: `Door | null` gives `Door`. */
export type TaggedMembers<Union, Key extends KeyName> =
  IsAlwaysTagged<Union, Key> extends true ? Union : EachTagged<Union, Key>
type EachTagged<Union, Key extends KeyName> = Union extends Nullish
  ? never
  : WithOnlyTags<Union, Key, Exclude<Union[Key & keyof Union], Nullish>>

/** The values of `Union` that have no tag: `Door | null` gives `null`. */
export type UntaggedMembers<Union, Key extends KeyName> =
  IsAlwaysTagged<Union, Key> extends true ? never : EachUntagged<Union, Key>
type EachUntagged<Union, Key extends KeyName> = Union extends Nullish
  ? Union
  : IfLacking<Union, Key> | WithOnlyTags<Union, Key, Extract<Union[Key & keyof Union], Nullish>>

/**
 * The tags of `Union`, leaving aside the values that have none. The result is kept, as `keyof` a
 * union visits every member each time. See docs/types.md#a-condition-that-always-holds.
 */
export type TagsIn<Union, Key extends KeyName> = [Union] extends [unknown]
  ? TagAt<TaggedMembers<Union, Key>, Key>
  : never

/** Splits each member that has several tags: `{ type: 'up' | 'down' }` becomes two members. */
export type OneMemberPerTag<Union, Key extends KeyName> = SplitEachMember<Union, Key & keyof Union>

type SplitEachMember<Union, Key extends keyof Union> = Union extends unknown
  ? SplitMember<Union, Key, Union[Key]>
  : never
type SplitMember<Member, Key extends keyof Member, Tags> = Tags extends unknown
  ? Member[Key] extends Tags
    ? Member
    : Member & { [Name in Key]: Tags }
  : never

/** JSON drops `data: undefined`, so a member need not declare `data`. An interface could not be inlined in users' declarations. */
export type HasData = {
  data?: unknown
}
