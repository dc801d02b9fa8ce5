// How the names `N` that a table gives compare with the tags of a union.

import type { NoneSymbol } from '../../none.js'
import type { TagOf } from '../../tag-of.js'
import type { KeyName } from '../unions/key.js'
import type { CandidateMembers, IsIndexed, MembersAt } from '../unions/lookup.js'
import type { TaggedMembers, TagsIn, UntaggedMembers, WithOnlyTags } from '../unions/members.js'
import type { IsOpenEnded, Minus, NameOf } from '../unions/tag.js'

/** The names that handle `T`. Among open tags, each may have a brand of its own. */
export type NameOfEach<T> =
  IsOpenEnded<T> extends true ? (T extends unknown ? NameOf<T> : never) : NameOf<T>

/** The name of an entry that `oneOf` has in its type alone. `one-of-entry.ts` explains it. */
export type OneOfMarker = '(oneOf)'

/** The names that handle a tag. `_` names the fallback, so a tag `'_'` has no handler of its own. */
export type TagNames<N> = Minus<NameOf<N>, '_' | OneOfMarker>

// These two compare whole unions in one step, which spares a correct table the work per member.

/** Whether each of the tags `T` has a handler of its own. */
export type AllTagsAreNamed<T, N> = '_' extends T
  ? false
  : NameOfEach<T> extends NameOf<N>
    ? true
    : false

/** Whether every name is one of the tags `T`, or `_`. */
export type AllNamesAreTags<T, N> =
  NameOf<N> extends NameOfEach<T> | '_' | OneOfMarker ? true : false

/** The names that are none of the tags `T`. */
export type UnknownNames<T, N> = Exclude<TagNames<N>, NameOfEach<T>>

/** The tags in `T` that have none of these names. */
export type UnnamedTags<T, Names> = T extends unknown
  ? NameOf<T> extends Names
    ? never
    : T
  : never

/** The members that have a tag outside `Names`, one by one. */
type EachUnnamedMember<U, K extends KeyName, Names> = U extends unknown
  ? WithOnlyTags<U, K, UnnamedTags<TagOf<U, K>, Names>>
  : never

/** The same from the index, which will do unless a member has tags on both sides. */
export type UnnamedMembers<U, K extends KeyName, Names> =
  IsIndexed<U, K> extends true
    ? NameOf<TagsIn<CandidateMembers<U, K, Names>, K>> extends Names
      ? MembersAt<U, K, Minus<NameOf<TagsIn<U, K>>, Names>>
      : EachUnnamedMember<U, K, Names>
    : EachUnnamedMember<U, K, Names>

/**
 * The members of `U` that a table with names `N` leaves to its fallback.
 *
 * @example
 * ```ts
 * const rest: Unhandled<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'off' }
 * ```
 */
export type UnhandledMembers<U, K extends KeyName, N> = [N] extends [never]
  ? TaggedMembers<U, K>
  : AllTagsAreNamed<TagsIn<U, K>, N> extends true
    ? never
    : UnnamedMembers<TaggedMembers<U, K>, K, TagNames<N>>

/**
 * The tags of `U` that a table with names `N` does not handle, even by `_`.
 *
 * @example
 * ```ts
 * const missing: Missing<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = 'off'
 * ```
 */
export type MissingTags<U, K extends KeyName, N> = '_' extends N
  ? never
  : UnnamedTags<TagsIn<U, K>, TagNames<N>>

type NamedTags<T, Names> = T extends unknown
  ? [NameOf<T> & Names] extends [never]
    ? never
    : T
  : never
type EachNamedMember<U, K extends KeyName, Names> = U extends unknown
  ? WithOnlyTags<U, K, NamedTags<TagOf<U, K>, Names>>
  : never

/**
 * The values of `U` that a table with names `N` gives to a handler other than `_`.
 *
 * @example
 * ```ts
 * const on: Handled<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'on' }
 * ```
 */
// The condition always holds. It keeps this name out of a user's declarations.
export type HandledMembers<U, K extends KeyName, N> = [U] extends [unknown]
  ?
      | EachNamedMember<CandidateMembers<TaggedMembers<U, K>, K, TagNames<N>>, K, TagNames<N>>
      | (NoneSymbol extends N ? UntaggedMembers<U, K> : never)
  : never
