// Which members of a union each handler gets.

import type { Minus } from '../minus.js'
import type { CandidateMembers, IsIndexed, MembersAt } from '../unions/lookup.js'
import type {
  HasData,
  TaggedMembers,
  TagsIn,
  UntaggedMembers,
  WithOnlyTags,
} from '../unions/members.js'
import type { KeyName, NameOf, TagAt } from '../unions/tag.js'
import type { AllTagsAreNamed, NoneSymbol, TagNames, UnnamedTags } from './names.js'

/**
 * No name once `Names` is inferred, but any name before that. A mapped type over it gives a context
 * to each generic handler. The compiler then sees through no conditional type, but does put the
 * handler's name into a mapped one.
 */
export type UndecidedName<Names> = [Names] extends [PropertyKey] ? never : PropertyKey

/** What the handler called `Name` gets, in a table with these `Names`. */
export type HandlerInput<
  Union,
  Key extends KeyName,
  Names,
  Name,
  Style extends HandlerStyle = 'variant',
> = Name extends '_'
  ? UnhandledMembers<Union, Key, Names>
  : Name extends NoneSymbol
    ? UntaggedMembers<Union, Key>
    : Style extends 'data'
      ? (HandledMembers<Union, Key, Name> & HasData)['data']
      : HandledMembers<Union, Key, Name>

/** The members that have a tag outside `Names`, found one by one. */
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

/** What `_` gets. For `Door`, the names `'open' | '_'` give `Shut | Ajar`. */
export type UnhandledMembers<Union, Key extends KeyName, Names> = [Names] extends [never]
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
