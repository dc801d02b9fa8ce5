// What a search for one tag, or for an array of them, may ask and can find.

import type { UnnamedMembers } from '../tables/handler-input.js'
import type { CandidateMembers, IsIndexed } from './lookup.js'
import type { MembersWithoutTag, MembersWithTag, TaggedMembers, TagsIn } from './members.js'
import type { IsOpenEnded, KeyName, LiteralOf, NameOf, Tag, TagAt } from './tag.js'

/** Literals are plain already, and one comparison of the whole union shows that. */
type WithLiterals<Tags> = [NameOf<Tags>] extends [Tags] ? Tags : Tags | LiteralOf<Tags>

/** The tags of `Union`, as they are declared and as plain literals. */
export type TagOrLiteral<Union, Key extends KeyName> =
  TagAt<Union, Key> | WithLiterals<TagsIn<Union, Key>>

/**
 * What a function can be asked to look for: one tag of `Union`, or an array of them.
 *
 * @example
 * ```ts
 * const wanted: Wanted<{ type: 'on' } | { type: 'off' }, 'type'> = ['on', 'off']
 * ```
 */
// The condition always holds. It makes an error list the tags, and not this name.
export type TagQuery<Union, Key extends KeyName> = [Union] extends [unknown]
  ? (Tag & TagOrLiteral<Union, Key>) | readonly (Tag & TagOrLiteral<Union, Key>)[]
  : never

/**
 * The tags that `Query` may hold.
 *
 * @example
 * ```ts
 * const tag: Possible<('on' | 'off')[]> = 'on'
 * ```
 */
export type PossibleTags<Query> = Query extends readonly (infer Tags)[] ? Tags : Query

/** `Tags` if it is one literal. A variable of type `'a' | 'b'` or `string` is sure to be neither. */
type IfOneLiteral<Tags, All = Tags> = Tags extends unknown
  ? [All] extends [Tags]
    ? IsOpenEnded<LiteralOf<Tags>> extends true
      ? never
      : Tags
    : never
  : never

/**
 * The tags that `Query` is sure to hold. An array that is no tuple may be empty.
 *
 * @example
 * ```ts
 * const tag: Certain<['on', 'off' | 'dim']> = 'on'
 * ```
 */
export type CertainTags<Query> = EachCertainTag<Query, Query>
type EachCertainTag<Query, All> = Query extends readonly unknown[]
  ? [All] extends [Query]
    ? number extends Query['length']
      ? never
      : { [At in keyof Query]: IfOneLiteral<Query[At]> }[number]
    : never
  : IfOneLiteral<Query, All>

/**
 * The members of `Union` that a search for `Query` can find.
 *
 * @example
 * ```ts
 * const found: Found<{ type: 'on' } | { type: 'off' }, 'type', ['on']> = { type: 'on' }
 * ```
 */
export type FoundMembers<Union, Key extends KeyName, Query> = MembersWithTag<
  CandidateMembers<TaggedMembers<Union, Key>, Key, PossibleTags<Query>>,
  PossibleTags<Query>,
  Key
>

/**
 * The members of `Union` that a search for `Query` can leave behind. Only tags that `Query` is sure to hold are
 * ruled out.
 *
 * @example
 * ```ts
 * const left: NotFound<{ type: 'on' } | { type: 'off' }, 'type', ['on']> = { type: 'off' }
 * ```
 */
export type OtherMembers<Union, Key extends KeyName, Query> =
  IsNamedExactly<Union, Key, CertainTags<Query>> extends true
    ? UnnamedMembers<Union, Key, NameOf<CertainTags<Query>>>
    : MembersWithoutTag<Union, CertainTags<Query>, Key>

/** Whether the index can stand in for `===`, which tells `1` from `'1'`. */
type IsNamedExactly<Union, Key extends KeyName, Tags> = [Union] extends [{ [Name in Key]: string }]
  ? [Tags] extends [string]
    ? IsIndexed<Union, Key>
    : false
  : [Union] extends [{ [Name in Key]: number }]
    ? [Tags] extends [number]
      ? IsIndexed<Union, Key>
      : false
    : false
