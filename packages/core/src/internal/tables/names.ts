// Compares the `Names` of a table's handlers with the `Tags` of a union. `AllTagsAreNamed` and
// `AllNamesAreTags` compare whole unions in one step, which spares a correct table any work per
// member.

import type { none } from '../../none.js'
import type { Minus } from '../minus.js'
import type { TagsIn } from '../unions/members.js'
import type { IsOpenEnded, KeyName, NameOf, UnnamedTags } from '../unions/tag.js'

/** The names that handle the `Tags`. Among open-ended tags, each may have a brand of its own. */
export type NameOfEach<Tags> =
  IsOpenEnded<Tags> extends true ? (Tags extends unknown ? NameOf<Tags> : never) : NameOf<Tags>

/** The name of a property that `oneOf` has in its type alone: see `one-of-marker.ts`. */
export type OneOfMarker = '(oneOf)'

/**
 * The names that handle a tag: `'open' | '_'` gives `'open'`. So a tag `'_'` has no handler of its
 * own.
 */
export type TagNames<Names> = Minus<NameOf<Names>, '_' | OneOfMarker>

/** `Names`, where a wide type may have swallowed a `_`. Until `Table` is inferred, its `_` is optional. */
export type NamesWithSureFallback<Names, Table> =
  '_' extends Minus<Names, '_'>
    ? (Required<Table> extends { _: unknown } ? '_' : never) | (Names & symbol)
    : Names

/** Whether a table can have a handler of its own for each of the `Tags`. */
type CanAllBeNamed<Tags> = '_' extends Tags
  ? false
  : IsOpenEnded<NameOfEach<Tags>> extends true
    ? false
    : true

/** Whether each of the `Tags` has a handler of its own. */
export type AllTagsAreNamed<Tags, Names> =
  CanAllBeNamed<Tags> extends true ? (NameOfEach<Tags> extends NameOf<Names> ? true : false) : false

/** Whether every name is one of the `Tags`, or `_`. */
export type AllNamesAreTags<Tags, Names> =
  NameOf<Names> extends NameOfEach<Tags> | '_' | OneOfMarker ? true : false

/** The names that are no tag: for `Door`, `'open' | 'shot'` gives `'shot'`. */
export type UnknownNames<Tags, Names> = Exclude<TagNames<Names>, NameOfEach<Tags>>

/** `Table` without the handlers for other tags, which it may share with other matches. */
export type UsedHandlers<Tags, Names, Table> =
  AllNamesAreTags<Tags, Names> extends true ? Table : WithoutNames<Table, UnknownNames<Tags, Names>>
type WithoutNames<Table, Names> = {
  [Name in keyof Table as [NameOf<Name> & Names] extends [never] ? Name : never]: Table[Name]
}

/** The tags that a table does not handle, even by `_`. */
export type MissingTags<Union, Key extends KeyName, Names> = '_' extends Names
  ? never
  : UnnamedTags<TagsIn<Union, Key>, TagNames<Names>>

/** The name of the `[none]` handler, as a type. */
export type NoneSymbol = typeof none

/**
 * The default of `Names`, as nothing is inferred from a table of type `any`. Such a table counts as
 * having the `Assumed` names, so no case is reported as missing.
 */
export type NamesIfAny<Table, Assumed extends PropertyKey = '_' | NoneSymbol> = 0 extends 1 & Table
  ? Assumed
  : never
