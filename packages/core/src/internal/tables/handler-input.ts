// For a handler that is generic, or that a generic function makes, the compiler reads the table's
// type as it is declared. It sees through no conditional type there, but it does put the handler's
// name into a mapped one. So a signature has such a mapped type in a branch that is never taken:
//
//   handlers: [N] extends [unknown]
//     ? Checked<U, K, N, H, R>
//     : { [P in AnyName<N>]: (variant: Given<U, K, N, P>) => never }
//
// It is written out in each, as behind an alias every handler would cost a dozen instantiations more.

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
import type { HandlerStyle } from './handler-table.js'
import type { AllTagsAreNamed, NoneSymbol, TagNames, UnnamedTags } from './names.js'

/**
 * Any name of a handler, as far as the compiler can tell before the names `Names` are known.
 *
 * @example
 * ```ts
 * declare function visit<N>(table: { [P in AnyName<N>]: () => void }): void
 * ```
 */
export type UndecidedName<Names> = [Names] extends [PropertyKey] ? never : PropertyKey

/**
 * What the handler called `Name` gets, in a table with names `Names`.
 *
 * @example
 * ```ts
 * const off: Given<{ type: 'on' } | { type: 'off' }, 'type', 'on' | '_', '_'> = { type: 'off' }
 * ```
 */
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
