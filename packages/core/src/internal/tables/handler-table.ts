// What a handler table may hold. `check.ts` has what it must hold, and `outcome.ts` what it returns.
//
// A function that takes a table infers three things:
//   N  the names it gives. They are known before any handler is typed, so they can narrow `_`.
//   H  the table itself, for its handlers' return types.
//   R  the return type that the call's context expects, which is passed on to the handlers.

import type { none } from '../../none.js'
import type { Minus } from '../minus.js'
import type { IsIndexed, MemberIndex } from '../unions/lookup.js'
import type {
  HasData,
  IsAlwaysTagged,
  OneMemberPerTag,
  TaggedMembers,
  TagsIn,
  UntaggedMembers,
} from '../unions/members.js'
import type { IsOpenEnded, KeyName, NameOf, TagAt } from '../unions/tag.js'
import type { UnhandledMembers } from './handler-input.js'
import type { NameOfEach, NoneSymbol, OneOfMarker, TagNames } from './names.js'

/** What a handler gets and returns: payload to `Result`, variant to `Result`, or variant to its own type. */
export type HandlerStyle = 'data' | 'variant' | 'same'

/**
 * Named, so that what the handler gets is worked out once and not at each use of it. An alias would
 * have its arguments worked out a second time, for its name.
 */
interface HandlerOf<Input, Result> {
  // biome-ignore lint/style/useShorthandFunctionType: see above
  (variant: Input): Result
}
type StyledHandler<Input, Result, Style extends HandlerStyle> = Style extends 'same'
  ? HandlerOf<Input, Input>
  : HandlerOf<Input, Result>

/** The members that a handler called `Name` would get. */
type MembersAnswering<Union, Key extends KeyName, Name> = Union extends unknown
  ? Name extends NameOfEach<TagAt<Union, Key>>
    ? Union
    : never
  : never

/** Members `Member`, which all carry tag `Name`, narrowed to it if one carries others too. */
type NarrowedToTag<
  Member extends { [Name in Key]: unknown },
  Key extends KeyName,
  Name,
> = Member[Key] extends Name
  ? Member
  : MembersAnswering<OneMemberPerTag<Member, Key>, Key, NameOf<Name>>

/** A handler for each string or number tag that is `Listed`. */
type HandlersByTag<
  Index extends Record<PropertyKey, { [Name in Key]: unknown }>,
  Key extends KeyName,
  Listed extends PropertyKey,
  Result,
  Style extends HandlerStyle,
> = Style extends 'data'
  ? { [Name in Listed]?: HandlerOf<(Index[Name] & HasData)['data'], Result> }
  : Style extends 'same'
    ? { [Name in Listed]?: StyledHandler<NarrowedToTag<Index[Name], Key, Name>, Result, Style> }
    : { [Name in Listed]?: HandlerOf<NarrowedToTag<Index[Name], Key, Name>, Result> }

/** A handler for each name, where the tags are open or hold a boolean. */
type HandlersByName<
  Union,
  Key extends KeyName,
  Names extends string,
  Result,
  Style extends HandlerStyle,
> = {
  [Name in Names]?: Style extends 'data'
    ? HandlerOf<(MembersAnswering<Union, Key, Name> & HasData)['data'], Result>
    : StyledHandler<MembersAnswering<OneMemberPerTag<Union, Key>, Key, Name>, Result, Style>
}

/** Every object inherits these. Unless the table gives one, it must not be taken for a handler. */
// biome-ignore lint/complexity/noBannedTypes: its keys are what is wanted
type InheritedNames<Names> = Minus<keyof Object, Names>
type ReservedAmong<Tags> = Tags & ('_' | InheritedNames<never>)

/** The tags `Tags` that a table with names `Names` can have a handler for. */
export type OfferedTags<Tags, Names> = ([ReservedAmong<Tags>] extends [never]
  ? Tags
  : Exclude<Tags, '_' | InheritedNames<Names>>) &
  PropertyKey

/** The names for tags `Tags` that no index holds: those that can be listed, and those given that fit a tag. */
export type OfferedNames<Tags, Names> = (
  | OfferedTags<ListableNames<NameOfEach<Tags>>, Names>
  | Extract<TagNames<Names>, NameOfEach<Tags>>
) &
  string
type ListableNames<Name> = Name extends unknown
  ? IsOpenEnded<Name> extends true
    ? never
    : Name
  : never

/** The `unknown` branch stops the compiler from trying the generic form on every handler. */
type TagHandlers<Union, Key extends KeyName, Names, Result, Style extends HandlerStyle> = [
  Union,
] extends [never]
  ? unknown
  : IsIndexed<Union, Key> extends true
    ? HandlersByTag<
        MemberIndex<Union, Key>,
        Key,
        OfferedTags<TagsIn<Union, Key>, Names>,
        Result,
        Style
      >
    : HandlersByName<Union, Key, OfferedNames<TagsIn<Union, Key>, Names>, Result, Style>

/** A `oneOf`'s own entry. It is there only if it is given, so that an editor does not offer it. */
type OneOfMarkerEntry<Names, Result> = OneOfMarker extends Names
  ? { '(oneOf)'?: (variant: never) => Result }
  : unknown

/**
 * The handlers that a table with names `Names` may hold, each returning `Result`. The last parameter says
 * what they get: the `'variant'`, its `'data'`, or the variant, to return the `'same'` type.
 *
 * @example
 * ```ts
 * const table: Table<{ type: 'on' } | { type: 'off' }, 'type', 'on', string> = {
 *   on: (on) => on.type,
 *   _: (off) => off.type,
 * }
 * ```
 */
export type HandlerTable<
  Union,
  Key extends KeyName,
  Names,
  Result,
  Style extends HandlerStyle = 'variant',
> = TagHandlers<TaggedMembers<Union, Key>, Key, Names, Result, Style> &
  OneOfMarkerEntry<Names, Style extends 'same' ? Union : Result> & {
    _?: StyledHandler<UnhandledMembers<Union, Key, Names>, Result, Style>
    [none]?: StyledHandler<UntaggedMembers<Union, Key>, Result, Style>
  }

type AllTagHandlers<Union, Key extends KeyName, Result, Style extends HandlerStyle> = TagHandlers<
  TaggedMembers<Union, Key>,
  Key,
  NameOfEach<TagsIn<Union, Key>>,
  Result,
  Style
>

/**
 * A table that needs no inference to be checked: it has every tag, or a `_` that takes any member.
 *
 * @example
 * ```ts
 * const table: Complete<{ type: 'on' } | { type: 'off' }, 'type', number> = { on: () => 1, _: () => 0 }
 * ```
 */
export type CompleteTable<
  Union,
  Key extends KeyName,
  Result,
  Style extends HandlerStyle = 'variant',
> = (
  | (IsOpenEnded<NameOfEach<TagsIn<Union, Key>>> extends true
      ? never
      : Required<AllTagHandlers<Union, Key, Result, Style>>)
  | (AllTagHandlers<Union, Key, Result, Style> & {
      _: (variant: TaggedMembers<Union, Key>) => Result
    })
) &
  (IsAlwaysTagged<Union, Key> extends true
    ? unknown
    : { [Name in NoneSymbol]: (value: UntaggedMembers<Union, Key>) => Result })
