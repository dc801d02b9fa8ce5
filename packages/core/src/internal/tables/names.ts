// How the names `Names` that a table gives compare with the tags of a union.

import type { NoneSymbol } from '../../none.js'
import type { CandidateMembers, IsIndexed, MembersAt } from '../unions/lookup.js'
import type { TaggedMembers, TagsIn, UntaggedMembers, WithOnlyTags } from '../unions/members.js'
import type { IsOpenEnded, KeyName, Minus, NameOf, TagAt } from '../unions/tag.js'

/** The names that handle `Tags`. Among open tags, each may have a brand of its own. */
export type NameOfEach<Tags> =
  IsOpenEnded<Tags> extends true ? (Tags extends unknown ? NameOf<Tags> : never) : NameOf<Tags>

/** The name of an entry that `oneOf` has in its type alone. `one-of-entry.ts` explains it. */
export type OneOfMarker = '(oneOf)'

/** The names that handle a tag. `_` names the fallback, so a tag `'_'` has no handler of its own. */
export type TagNames<Names> = Minus<NameOf<Names>, '_' | OneOfMarker>

// These two compare whole unions in one step, which spares a correct table the work per member.

/** Whether each of the tags `Tags` has a handler of its own. */
export type AllTagsAreNamed<Tags, Names> = '_' extends Tags
  ? false
  : NameOfEach<Tags> extends NameOf<Names>
    ? true
    : false

/** Whether every name is one of the tags `Tags`, or `_`. */
export type AllNamesAreTags<Tags, Names> =
  NameOf<Names> extends NameOfEach<Tags> | '_' | OneOfMarker ? true : false

/** The names that are none of the tags `Tags`. */
export type UnknownNames<Tags, Names> = Exclude<TagNames<Names>, NameOfEach<Tags>>

/** The tags in `Tags` that have none of these names. */
export type UnnamedTags<Tags, Names> = Tags extends unknown
  ? NameOf<Tags> extends Names
    ? never
    : Tags
  : never

/** The members that have a tag outside `Names`, one by one. */
type EachUnnamedMember<Union, Key extends KeyName, Names> = Union extends unknown
  ? WithOnlyTags<Union, Key, UnnamedTags<TagAt<Union, Key>, Names>>
  : never

/** The same from the index, which will do unless a member has tags on both sides. */
export type UnnamedMembers<Union, Key extends KeyName, Names> =
  IsIndexed<Union, Key> extends true
    ? NameOf<TagsIn<CandidateMembers<Union, Key, Names>, Key>> extends Names
      ? MembersAt<Union, Key, Minus<NameOf<TagsIn<Union, Key>>, Names>>
      : EachUnnamedMember<Union, Key, Names>
    : EachUnnamedMember<Union, Key, Names>

/**
 * The members of `Union` that a table with names `Names` leaves to its fallback.
 *
 * @example
 * ```ts
 * const rest: Unhandled<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'off' }
 * ```
 */
export type UnhandledMembers<Union, Key extends KeyName, Names> = [Names] extends [never]
  ? TaggedMembers<Union, Key>
  : AllTagsAreNamed<TagsIn<Union, Key>, Names> extends true
    ? never
    : UnnamedMembers<TaggedMembers<Union, Key>, Key, TagNames<Names>>

/**
 * The tags of `Union` that a table with names `Names` does not handle, even by `_`.
 *
 * @example
 * ```ts
 * const missing: Missing<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = 'off'
 * ```
 */
export type MissingTags<Union, Key extends KeyName, Names> = '_' extends Names
  ? never
  : UnnamedTags<TagsIn<Union, Key>, TagNames<Names>>

type NamedTags<Tags, Names> = Tags extends unknown
  ? [NameOf<Tags> & Names] extends [never]
    ? never
    : Tags
  : never
type EachNamedMember<Union, Key extends KeyName, Names> = Union extends unknown
  ? WithOnlyTags<Union, Key, NamedTags<TagAt<Union, Key>, Names>>
  : never

/**
 * The values of `Union` that a table with names `Names` gives to a handler other than `_`.
 *
 * @example
 * ```ts
 * const on: Handled<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'on' }
 * ```
 */
// The condition always holds. It keeps this name out of a user's declarations.
export type HandledMembers<Union, Key extends KeyName, Names> = [Union] extends [unknown]
  ?
      | EachNamedMember<
          CandidateMembers<TaggedMembers<Union, Key>, Key, TagNames<Names>>,
          Key,
          TagNames<Names>
        >
      | (NoneSymbol extends Names ? UntaggedMembers<Union, Key> : never)
  : never
