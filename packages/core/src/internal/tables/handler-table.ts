// What a handler table may hold. `checked-table.ts` and `missing-case.ts` have what it must hold,
// and `result.ts` what the call returns. See docs/types.md#one-call-to-when.

import type { none } from '../../none.js'
import type { IsGeneric, Resolved } from '../generic-values/constraint.js'
import type { Minus } from '../minus.js'
import type { IsIndexed, MemberIndex } from '../unions/lookup.js'
import type {
  HasData,
  IsAlwaysTagged,
  TaggedMembers,
  TagsIn,
  UntaggedMembers,
} from '../unions/members.js'
import type { IsOpenEnded, KeyName, ListableNames } from '../unions/tag.js'
import type { FallbackInput, HandledMembers, HandledValues, HandlerStyle } from './handler-input.js'
import type { NameOfEach, NoneSymbol, OneOfMarker, TagNames } from './names.js'
import type { OneOfHandler } from './one-of-marker.js'

/**
 * A handler. As an interface, it has `Input` worked out once. Written in place, `Input` would be
 * worked out at each use, and in a type alias twice.
 */
interface HandlerOf<Input, Result> {
  // biome-ignore lint/style/useShorthandFunctionType: see above
  (variant: Input): Result
}

/**
 * A handler of `match`. Its `this` keeps out that of a `oneOf`, which takes the whole variant. A
 * property would too, at three times the instantiations.
 */
interface DataHandler<Data, Result> {
  // biome-ignore lint/style/useShorthandFunctionType: see `HandlerOf`
  (this: void, data: Data): Result
}

type StyledHandler<Input, Result, Style extends HandlerStyle> = Style extends 'same'
  ? HandlerOf<Input, Input> | (OneOfHandler<Input, unknown> & { '(oneOf)': { keepsMembers: true } })
  : HandlerOf<Input, Result>

/**
 * The handler for a tag. Only these get the `data`, and `_` and `[none]` do not. `HasData` is spelt
 * out, as a user's declarations show it for a generic value.
 */
type TagHandler<Input, Result, Style extends HandlerStyle> = Style extends 'data'
  ? DataHandler<(Input & { data?: unknown })['data'], Result> | OneOfHandler<Input, Result>
  : StyledHandler<Input, Result, Style>

/** A `Member` that has the tag `OneTag`, narrowed to it if it has others too. */
type NarrowedToTag<
  Member extends { [Name in Key]: unknown },
  Key extends KeyName,
  OneTag,
> = Member[Key] extends OneTag ? Member : HandledMembers<Member, Key, OneTag>

/** The member is narrowed only if a `oneOf` is given for it. */
interface OneOfHandlerFor<
  Member extends { [Name in Key]: unknown },
  Key extends KeyName,
  OneTag,
  Result,
> {
  '(oneOf)': { handler: (variant: NarrowedToTag<Member, Key, OneTag>) => Result }
}

/** A handler for each tag that is `Listed`, from the index of members. */
type HandlersByTag<
  Index extends Record<PropertyKey, { [Name in Key]: unknown }>,
  Key extends KeyName,
  Listed extends PropertyKey,
  Result,
  Style extends HandlerStyle,
> = Style extends 'variant'
  ? { [Name in Listed]?: HandlerOf<NarrowedToTag<Index[Name], Key, Name>, Result> }
  : Style extends 'data'
    ? {
        [Name in Listed]?:
          | DataHandler<(Index[Name] & HasData)['data'], Result>
          | OneOfHandlerFor<Index[Name], Key, Name, Result>
      }
    : { [Name in Listed]?: StyledHandler<NarrowedToTag<Index[Name], Key, Name>, Result, Style> }

/**
 * A handler for each name, where the tags are open-ended or hold a boolean, and so have no index.
 */
type HandlersByName<
  Union,
  Key extends KeyName,
  Names extends string,
  Result,
  Style extends HandlerStyle,
> = {
  [Name in Names]?: TagHandler<HandledMembers<Union, Key, Name>, Result, Style>
}

/**
 * Names such as `toString`, which every object inherits. They are handlers only if the table lists
 * them.
 */
// biome-ignore lint/complexity/noBannedTypes: its keys are what is wanted
type InheritedNames<Names> = Minus<keyof Object, Names>
type ReservedAmong<Tags> = Tags & ('_' | InheritedNames<never>)

/** Those of the `Tags` that a table with these `Names` can have a handler for. */
export type OfferedTags<Tags, Names> = ([ReservedAmong<Tags>] extends [never]
  ? Tags
  : Exclude<Tags, '_' | InheritedNames<Names>>) &
  PropertyKey

/**
 * The same where there is no index: the names that can be listed, and those given that spell a tag.
 * Until `Names` is inferred any name may be given, so that its handler sees the expected result.
 */
export type OfferedNames<Tags, Names> = (
  | OfferedTags<[Names] extends [never] ? NameOfEach<Tags> : ListableNames<NameOfEach<Tags>>, Names>
  | Extract<TagNames<Names>, NameOfEach<Tags>>
) &
  string

/**
 * A handler for each tag. The `unknown` branch saves work: without it the compiler would try this
 * type, still unresolved, as the context of each handler.
 */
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

/**
 * The marker of a `oneOf`. It is there only if it is given, so that an editor does not offer it.
 */
type OneOfMarkerEntry<Names, Result> = OneOfMarker extends Names
  ? { '(oneOf)'?: (variant: never) => Result }
  : unknown

/**
 * The handlers that a table with these `Names` may hold, each optional and returning `Result`. For
 * `Door` and `'open' | '_'`, the `open` handler gets `Open`, and `_` gets `Shut | Ajar`.
 */
export type HandlerTable<
  Value,
  Key extends KeyName,
  Names,
  Result,
  Now,
  Style extends HandlerStyle = 'variant',
> = OneOfMarkerEntry<Names, Style extends 'same' ? Value : Result> &
  (IsGeneric<Value, Now> extends true
    ? HandlersOfGeneric<Value, Key, Names, Result, Now, Style>
    : TagHandlers<TaggedMembers<Value, Key>, Key, Names, Result, Style>) & {
    _?: StyledHandler<FallbackInput<Value, Key, Names, Now>, Result, Style>
    [none]?: StyledHandler<HandledValues<Value, Key, NoneSymbol, Now>, Result, Style>
  } & ThisType<undefined>

/**
 * Known unions are spared this, as working out each handler's input alone takes twice as long. The
 * `Offered` names pass through an `infer`, or the compiler would take them to depend on `Value`.
 * `TagHandlers` says why there is an `unknown` branch.
 */
type HandlersOfGeneric<Value, Key extends KeyName, Names, Result, Now, Style extends HandlerStyle> =
  OfferedNames<TagsIn<Resolved<Value, Now>, Key>, Names> extends infer Offered extends string
    ? {
        [Name in Offered]?: TagHandler<HandledValues<Value, Key, Name, Now>, Result, Style>
      }
    : unknown

type AllTagHandlers<Union, Key extends KeyName, Result, Style extends HandlerStyle> = TagHandlers<
  TaggedMembers<Union, Key>,
  Key,
  NameOfEach<TagsIn<Union, Key>>,
  Result,
  Style
>

/**
 * A table that needs no inference to be checked: it has every tag, or a `_` that takes any member.
 */
export type CompleteTable<
  Union,
  Key extends KeyName,
  Result,
  Style extends HandlerStyle = 'variant',
> = MadeFor<Union, Key, Result, Style> &
  (
    | (IsOpenEnded<NameOfEach<TagsIn<Union, Key>>> extends true
        ? never
        : Required<AllTagHandlers<Union, Key, Result, Style>>)
    | (AllTagHandlers<Union, Key, Result, Style> & {
        _: (variant: TaggedMembers<Union, Key>) => Result
      })
  ) &
  (IsAlwaysTagged<Union, Key> extends true
    ? unknown
    : { [Name in NoneSymbol]: (value: UntaggedMembers<Union, Key>) => Result }) &
  ResultInferred<Union, Result>

/**
 * Adds nothing if `Union` is known. If it is generic, this records the type arguments, so that the
 * compiler tells two tables apart by those. Comparing their handlers is slow, and can miss a
 * difference. See docs/types.md#only-while-generic.
 */
type MadeFor<Union, Key, Result, Style> = {
  known: unknown
  generic: { union: (union: Union) => Union; key: Key; result: Result; style: Style }
}[[Union] extends [unknown] ? 'known' : 'generic']

/**
 * Lets the caller of a function that is generic in `Union` infer `Result`. See
 * docs/types.md#a-branch-that-is-never-taken.
 */
type ResultInferred<Union, Result> = [Union] extends [unknown]
  ? unknown
  : Record<string, (variant: never) => Result>
