// A query is the argument of `is`, `filter` and the like: one tag, or an array of them. These types
// say what it may be, and what it finds.

import type { CandidateMembers, IsIndexed, UnnamedMembers } from './lookup.js'
import type { MembersWithoutTag, MembersWithTag, TaggedMembers, TagsIn } from './members.js'
import type { IsOpenEnded, KeyName, LiteralOf, NameOf, Tag, TagAt } from './tag.js'

/** The `Tags`, and their literals. One comparison of the whole union shows if they are the same. */
type WithLiterals<Tags> = [NameOf<Tags>] extends [Tags] ? Tags : Tags | LiteralOf<Tags>

/** The tags of `Union`, as they are declared and as plain literals. */
export type TagOrLiteral<Union, Key extends KeyName> =
  TagAt<Union, Key> | WithLiterals<TagsIn<Union, Key>>

/**
 * One tag of `Union`, or an array of them. An error lists the tags, and not this name. See
 * docs/types.md#a-condition-that-always-holds.
 */
export type TagQuery<Union, Key extends KeyName> = [Union] extends [unknown]
  ? (Tag & TagOrLiteral<Union, Key>) | readonly (Tag & TagOrLiteral<Union, Key>)[]
  : never

/** The tags that `Query` may hold: `['open', 'shut' | 'ajar']` gives all three. */
export type PossibleTags<Query> = Query extends readonly (infer Tags)[] ? Tags : Query

/**
 * `Tags` if it is one literal. For a variable of type `'a' | 'b'` or `string`, no tag is certain.
 */
type IfOneLiteral<Tags, All = Tags> = Tags extends unknown
  ? [All] extends [Tags]
    ? IsOpenEnded<LiteralOf<Tags>> extends true
      ? never
      : Tags
    : never
  : never

/**
 * The tags that `Query` is sure to hold: `['open', 'shut' | 'ajar']` gives `'open'`. An array that
 * is no tuple may be empty, so it gives none.
 */
export type CertainTags<Query> = EachCertainTag<Query, Query>
type EachCertainTag<Query, All> = Query extends readonly unknown[]
  ? [All] extends [Query]
    ? number extends Query['length']
      ? never
      : { [Position in keyof Query]: IfOneLiteral<Query[Position]> }[number]
    : never
  : IfOneLiteral<Query, All>

/** The members that `Query` can find. For `Door`, `['open', 'shut']` gives `Open | Shut`. */
export type FoundMembers<Union, Key extends KeyName, Query> = MembersWithTag<
  CandidateMembers<TaggedMembers<Union, Key>, Key, PossibleTags<Query>>,
  PossibleTags<Query>,
  Key
>

/** The members that `Query` can leave behind: all but those whose tag it is sure to hold. */
export type OtherMembers<Union, Key extends KeyName, Query> =
  IsNamedExactly<Union, Key, CertainTags<Query>> extends true
    ? UnnamedMembers<Union, Key, NameOf<CertainTags<Query>>>
    : MembersWithoutTag<Union, CertainTags<Query>, Key>

/**
 * Whether the index gives the same answer as `===`. It does not if `1` and `'1'` could both occur.
 */
type IsNamedExactly<Union, Key extends KeyName, Tags> = [Union] extends [{ [Name in Key]: string }]
  ? [Tags] extends [string]
    ? IsIndexed<Union, Key>
    : false
  : [Union] extends [{ [Name in Key]: number }]
    ? [Tags] extends [number]
      ? IsIndexed<Union, Key>
      : false
    : false
