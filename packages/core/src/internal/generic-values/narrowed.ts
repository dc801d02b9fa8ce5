// What a test of the tag shows of a generic value, such as `door: Value`, where `Value extends Door`.
// The members are looked up in the constraint, and then joined to `Value`, so that callers keep
// their own types.

import type { TagOf } from '../../tag-of.js'
import type { TagsIn } from '../unions/members.js'
import type {
  CertainTags,
  FoundMembers,
  OtherMembers,
  PossibleTags,
  TagQuery,
} from '../unions/query.js'
import type { IsOpenEnded, KeyName, LiteralOf, Tag } from '../unions/tag.js'
import type { IsGeneric, Resolved } from './constraint.js'

/**
 * An object with one of the `Tags` under `Key`. Users' declarations do not show this name. See
 * docs/types.md#a-condition-that-always-holds.
 */
export type ObjectWithTag<Key extends KeyName, Tags = Tag> = [Key] extends [unknown]
  ? { [Name in Key]: Tags }
  : never

/** An object that `Query` finds, for when the members cannot be listed. */
export type ObjectFoundBy<Key extends KeyName, Query> = ObjectWithTag<
  Key,
  PossibleTags<Query> | LiteralOf<PossibleTags<Query>>
>

/** What `Query` finds in `Union`, which is the constraint of a generic value. */
export type FoundInConstraint<Union, Key extends KeyName, Query, Now> =
  IsGeneric<Key | PossibleTags<Query>, Now> extends true
    ? ObjectFoundBy<Key, Query>
    : IsOpenEnded<TagsIn<Union, Key>> extends true
      ? ObjectFoundBy<Key, Query>
      : FoundMembers<Union, Key, Query>

/** `Value` without the members that have only the `Tags`. */
export type ExcludeTags<Value, Key extends KeyName, Tags> = Exclude<
  Value,
  ObjectWithTag<Key, LiteralOf<Tags>>
>

/**
 * A generic `Value` that has none of the `Tags`, which leave the `Rest` of its constraint. `Exclude`
 * keeps the whole of a member that has other tags too, and only then is `Rest` joined to it.
 */
export type GenericRest<Value, Union, Key extends KeyName, Tags, Rest> = [Rest] extends [never]
  ? never
  : ExcludeTags<Value, Key, Tags> &
      ([ExcludeTags<Union, Key, Tags>] extends [Rest] ? unknown : Rest)

/** The values that `Query` can find, whether or not `Value` is generic. */
export type FoundValues<Value, Key extends KeyName, Query, Now> =
  IsGeneric<Value, Now> extends true
    ? Value & FoundInConstraint<Resolved<Value, Now>, Key, Query, Now>
    : FoundMembers<Value, Key, Query>

/** The values that `Query` can leave behind, whether or not `Value` is generic. */
export type RemainingValues<Value, Key extends KeyName, Query, Now> =
  IsGeneric<Value, Now> extends true
    ? IsGeneric<Key | PossibleTags<Query>, Now> extends true
      ? ExcludeTags<Value, Key, CertainTags<Query>>
      : GenericRest<
          Value,
          Resolved<Value, Now>,
          Key,
          CertainTags<Query>,
          OtherMembers<Resolved<Value, Now>, Key, Query>
        >
    : OtherMembers<Value, Key, Query>

/**
 * What `Query` may be. The compiler cannot see that a generic `TagOf<Value>` is a tag of the
 * constraint. That is let in once it is given, so that errors list only the tags.
 */
export type QueryFor<Value, Key extends KeyName, Query, Now> =
  IsGeneric<Value, Now> extends true
    ?
        | TagQuery<Resolved<Value, Now>, Key>
        | (IsGeneric<PossibleTags<Query>, Now> extends true
            ? OneOrSeveral<TagOf<Value> | TagOf<Value, Key>>
            : never)
    : TagQuery<Value, Key>
type OneOrSeveral<Tags> = Tags | readonly Tags[]
