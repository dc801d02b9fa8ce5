// How the names `Names` that a table gives compare with the tags of a union.

import type { none } from '../../none.js'
import type { Minus } from '../minus.js'
import type { TagsIn } from '../unions/members.js'
import type { IsOpenEnded, KeyName, NameOf } from '../unions/tag.js'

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

/** The name of the `[none]` handler, as a type. */
export type NoneSymbol = typeof none
