// Lets a user's generic function assign our functions' results to `VariantOf`, `Without` and
// `DataOf`. There the compiler resolves neither side, and takes two unresolved types for the same
// only if they are written alike. So until its arguments are known, each of the three also accepts
// what our functions return for a generic value.

import type { HasData, MembersWithoutTag, MembersWithTag } from '../unions/members.js'
import type { FoundMembers, PossibleTags, TagOrLiteral } from '../unions/query.js'
import type { KeyName, TagAt } from '../unions/tag.js'
import type { ExcludeTags, ObjectFoundBy } from './narrowed.js'

/** `Name` while `Type` is generic, and then `never`. See docs/types.md#only-while-generic. */
type WhileGeneric<Type, Name> = [Type] extends [unknown] ? never : Name

/**
 * `[Type][OnceKnown<Union>]` keeps the name of its alias while `Union` is generic, and then shows as
 * `Type`. A conditional type would too, but TypeScript 5 can crash when it compares two of those.
 */
export type OnceKnown<Union> = [Union] extends [unknown] ? 0 : never

/** Each form in which our signatures write the tags, the members found, the others and the data. */
type Spellings<Union, Tags, Key extends KeyName> = {
  tags: TagAt<Union, Key>
  found:
    | (Union & ObjectFoundBy<Key, Tags>)
    | (Union & Record<Key, Tags>)
    | Extract<Union, Record<Key, Tags>>
  foundByQuery: FoundMembers<Union, Key, Tags> | MembersWithTag<Union, PossibleTags<Tags>, Key>
  others: MembersWithoutTag<Union, Tags, Key> | ExcludeTags<Union, Key, Tags>
  data: (MembersWithTag<Union, Tags, Key> & HasData)['data']
}

/** The default key of a generic union is itself generic, so both `'type'` and `'tag'` are tried. */
export type IfUnionIsGeneric<
  Thing extends keyof Spellings<Union, Tags, Key>,
  Union,
  Tags,
  Key extends KeyName,
> =
  | Spellings<Union, Tags, Key>[WhileGeneric<Union, Thing>]
  | Spellings<Union, Tags, 'type'>[WhileGeneric<Key, Thing>]
  | Spellings<Union, Tags, 'tag'>[WhileGeneric<Key, Thing>]

/** What `is` and `filter` find in a known union, for a generic tag. */
export type IfTagsAreGeneric<Union, Tags, Key extends KeyName> = Spellings<
  Union,
  Tags,
  Key
>[WhileGeneric<Tags, 'foundByQuery'>]

/** What may be given as the `Tags`. An error lists the tags, and not this name. */
export type TagArgument<Union, Key extends KeyName> = [Union] extends [unknown]
  ? TagOrLiteral<Union, Key> | IfUnionIsGeneric<'tags', Union, never, Key>
  : never
