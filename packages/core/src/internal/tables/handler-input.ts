// Which members of a union each handler gets.

import type { IsGeneric, Resolved } from '../generic-values/constraint.js'
import type { GenericRest, ObjectWithTag } from '../generic-values/narrowed.js'
import type { CandidateMembers, UnnamedMembers } from '../unions/lookup.js'
import type {
  HasData,
  TaggedMembers,
  TagsIn,
  UntaggedMembers,
  WithOnlyTags,
} from '../unions/members.js'
import type { IsOpenEnded, KeyName, NameOf, TagAt, TagsNamed } from '../unions/tag.js'
import type { AllTagsAreNamed, NoneSymbol, TagNames } from './names.js'

/**
 * Any name until `Names` is inferred, and `never` after. The compiler types a generic handler before
 * it knows `Names`, when it cannot resolve `CheckedTable`. A mapped type over this still gives that
 * handler a context, with its own name filled in.
 */
export type UndecidedName<Names> = [Names] extends [PropertyKey] ? never : PropertyKey

/** What the handler called `Name` gets, in a table with these `Names`. */
export type HandlerInput<
  Value,
  Key extends KeyName,
  Names,
  Name,
  Now,
  Style extends HandlerStyle = 'variant',
> = Name extends '_'
  ? FallbackInput<Value, Key, Names, Now>
  : [Style, Name] extends ['data', KeyName]
    ? (HandledValues<Value, Key, Name, Now> & HasData)['data']
    : HandledValues<Value, Key, Name, Now>

/** `UnhandledMembers`, whether or not `Value` is generic. */
export type FallbackInput<Value, Key extends KeyName, Names, Now> =
  IsGeneric<Value, Now> extends true
    ? GenericRest<
        Value,
        Resolved<Value, Now>,
        Key,
        TagsSpeltBy<Resolved<Value, Now>, Key, Names>,
        UnhandledMembers<Resolved<Value, Now>, Key, Names>
      >
    : UnhandledMembers<Value, Key, Names>

/** `HandledMembers`, whether or not `Value` is generic. */
export type HandledValues<Value, Key extends KeyName, Names, Now> =
  IsGeneric<Value, Now> extends true
    ? Value & HandledInConstraint<Resolved<Value, Now>, Key, Names>
    : HandledMembers<Value, Key, Names>

/** Of open-ended tags, callers know more than the constraint does, so only the tag is stated. */
type HandledInConstraint<Union, Key extends KeyName, Names> =
  IsOpenEnded<TagsIn<Union, Key>> extends true
    ? NoneSymbol extends Names
      ? HandledMembers<Union, Key, Names>
      : ObjectWithTag<Key, TagsSpeltBy<Union, Key, Names>>
    : HandledMembers<Union, Key, Names>

type TagsSpeltBy<Union, Key extends KeyName, Names> = TagsNamed<TagsIn<Union, Key>, TagNames<Names>>

/** What `_` gets. For `Door`, the names `'open' | '_'` give `Shut | Ajar`. */
type UnhandledMembers<Union, Key extends KeyName, Names> = [Names] extends [never]
  ? TaggedMembers<Union, Key>
  : AllTagsAreNamed<TagsIn<Union, Key>, Names> extends true
    ? never
    : UnnamedMembers<TaggedMembers<Union, Key>, Key, TagNames<Names>>

type NamedTags<Tags, Names> = Tags extends unknown
  ? [NameOf<Tags> & Names] extends [never]
    ? never
    : Tags
  : never
type EachNamedMember<Union, Key extends KeyName, Names> = Union extends unknown
  ? WithOnlyTags<Union, Key, NamedTags<TagAt<Union, Key>, Names>>
  : never

/**
 * What the handlers other than `_` get. For `Door`, the names `'open' | '_'` give `Open`. Users'
 * declarations do not show this name. See docs/types.md#a-condition-that-always-holds.
 */
export type HandledMembers<Union, Key extends KeyName, Names> = [Union] extends [unknown]
  ?
      | EachNamedMember<
          CandidateMembers<TaggedMembers<Union, Key>, Key, TagNames<Names>>,
          Key,
          TagNames<Names>
        >
      | (NoneSymbol extends Names ? UntaggedMembers<Union, Key> : never)
  : never

/**
 * What a handler gets and returns. It gets the payload (`'data'`) or the whole `'variant'`, and
 * returns a result; or it gets the variant and returns the `'same'` type.
 */
export type HandlerStyle = 'data' | 'variant' | 'same'
