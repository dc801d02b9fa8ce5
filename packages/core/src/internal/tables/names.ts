// How the names `N` that a table gives compare with the tags of a union.

import type { None } from '../../none.js'
import type { TagOf } from '../../tag-of.js'
import type { Key } from '../unions/key.js'
import type { Candidates, IsIndexed, Lookup } from '../unions/lookup.js'
import type { Keep, Tagged, Tags, Untagged } from '../unions/members.js'
import type { IsOpen, Label, Minus } from '../unions/tag.js'

/** The names that handle `T`. Among open tags, each may have a brand of its own. */
export type Labels<T> = IsOpen<T> extends true ? (T extends unknown ? Label<T> : never) : Label<T>

/** The name of an entry that `oneOf` has in its type alone. `one-of-entry.ts` explains it. */
export type OneOfEntry = '(oneOf)'

/** The names that handle a tag. `_` names the fallback, so a tag `'_'` has no handler of its own. */
export type Taken<N> = Minus<Label<N>, '_' | OneOfEntry>

// These two compare whole unions in one step, which spares a correct table the work per member.

/** Whether each of the tags `T` has a handler of its own. */
export type Covers<T, N> = '_' extends T ? false : Labels<T> extends Label<N> ? true : false

/** Whether every name is one of the tags `T`, or `_`. */
export type Known<T, N> = Label<N> extends Labels<T> | '_' | OneOfEntry ? true : false

/** The names that are none of the tags `T`. */
export type Stray<T, N> = Exclude<Taken<N>, Labels<T>>

/** The tags in `T` that have none of these names. */
export type Untaken<T, Names> = T extends unknown ? (Label<T> extends Names ? never : T) : never

/** The members that have a tag outside `Names`, one by one. */
type EachRest<U, K extends Key, Names> = U extends unknown
  ? Keep<U, K, Untaken<TagOf<U, K>, Names>>
  : never

/** The same from the index, which will do unless a member has tags on both sides. */
export type Rest<U, K extends Key, Names> =
  IsIndexed<U, K> extends true
    ? Label<Tags<Candidates<U, K, Names>, K>> extends Names
      ? Lookup<U, K, Minus<Label<Tags<U, K>>, Names>>
      : EachRest<U, K, Names>
    : EachRest<U, K, Names>

/**
 * The members of `U` that a table with names `N` leaves to its fallback.
 *
 * @example
 * ```ts
 * const rest: Unhandled<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'off' }
 * ```
 */
export type Unhandled<U, K extends Key, N> = [N] extends [never]
  ? Tagged<U, K>
  : Covers<Tags<U, K>, N> extends true
    ? never
    : Rest<Tagged<U, K>, K, Taken<N>>

/**
 * The tags of `U` that a table with names `N` does not handle, even by `_`.
 *
 * @example
 * ```ts
 * const missing: Missing<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = 'off'
 * ```
 */
export type Missing<U, K extends Key, N> = '_' extends N ? never : Untaken<Tags<U, K>, Taken<N>>

type TagsNamed<T, Names> = T extends unknown
  ? [Label<T> & Names] extends [never]
    ? never
    : T
  : never
type EachNamed<U, K extends Key, Names> = U extends unknown
  ? Keep<U, K, TagsNamed<TagOf<U, K>, Names>>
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
export type Handled<U, K extends Key, N> = [U] extends [unknown]
  ?
      | EachNamed<Candidates<Tagged<U, K>, K, Taken<N>>, K, Taken<N>>
      | (None extends N ? Untagged<U, K> : never)
  : never
