// The type of the parameter that takes a table, and the errors for a handler that should not be
// there. See docs/types.md#one-call-to-when.

import type { Resolved } from '../generic-values/constraint.js'
import type { HiddenUntil } from '../hidden-until.js'
import type { TaggedMembers, TagsIn, UntaggedMembers } from '../unions/members.js'
import type { KeyName } from '../unions/tag.js'
import type { AsyncResult, AsyncTable, NotInferredFrom } from './async-result.js'
import type { HandlerInput, HandlerStyle, UndecidedName } from './handler-input.js'
import type { HandlerTable } from './handler-table.js'
import type {
  AllNamesAreTags,
  AllTagsAreNamed,
  NameOfEach,
  NoneSymbol,
  OneOfMarker,
  UnknownNames,
  UsedHandlers,
} from './names.js'
import type { RepeatedNames } from './one-of-marker.js'

/**
 * The parameter that takes a table. The second branch is the context of a generic handler, whose
 * result must be a `MustReturn` unless that is `never`. See
 * docs/types.md#a-branch-that-is-never-taken. `Fallback` is `'_'` if the function itself takes the
 * tags that have no handler.
 *
 * `when` and `match` write this out, as behind an alias that branch nearly doubles a call's
 * instantiations.
 */
export type TableParameter<
  Value,
  Key extends KeyName,
  Names extends PropertyKey,
  Table,
  Expected,
  Now,
  Fallback = never,
  Style extends HandlerStyle = 'variant',
  MustReturn = never,
> = [Names] extends [unknown]
  ? CheckedTable<Value, Key, Names, Table, Expected, Now, Style, Fallback>
  : {
      [Name in UndecidedName<Names>]: (
        variant: HandlerInput<Value, Key, Names, Name, Now, Style>,
      ) => MustReturn
    }

/** The same, for a function that keeps or drops a value with no handler. Each must give a `Result`. */
export type PartialTable<
  Value,
  Key extends KeyName,
  Names extends PropertyKey,
  Table,
  Result,
  Now,
  Style extends HandlerStyle = 'variant',
> = TableParameter<Value, Key, Names, Table, Result, Now, '_', Style, Result>

/**
 * The type from which a call infers its `Table` and the table's `Names`. The first branch is the
 * context of a spread `oneOf`. See docs/types.md#a-branch-that-is-never-taken.
 */
export type CheckedTable<
  Value,
  Key extends KeyName,
  Names extends PropertyKey,
  Table,
  Expected,
  Now,
  Style extends HandlerStyle = 'variant',
  Fallback = never,
> = [Table] extends [never]
  ? ContextForOneOf<Expected, Names>
  : WithCheckedNames<
      TaggedMembers<Resolved<Value, Now>, Key>,
      UntaggedMembers<Resolved<Value, Now>, Key>,
      TagsIn<Resolved<Value, Now>, Key>,
      Names,
      Table,
      HandlerTable<Value, Key, Names, unknown, Now, Style>,
      Expected,
      Fallback
    >

/**
 * `Table`, if each of its names is a tag. Otherwise it is a table that lacks the other names, so that
 * the compiler reports one that is written in the call, and suggests a spelling. One from a spread or
 * a variable passes that check, and is refused only if a tag could fall past it to a fallback.
 * `Tagged` and `Absent` are the values with and without a tag.
 */
export type WithCheckedNames<
  Tagged,
  Absent,
  Tags,
  Names extends PropertyKey,
  Table,
  Allowed,
  Expected,
  Fallback = never,
> = [NamesInTwoOneOfs<Names, Table>] extends [never]
  ? AllNamesAreTags<Tags, Names> extends true
    ? AsyncTable<Table, Expected, Names> & HandlersPresent<Tagged, Absent, Names, Table>
    : NotInferredFrom<
        '_' extends Names | Fallback
          ? KnownHandlers<Allowed, NoSuchTag<UnknownNames<Tags, Names>>>
          : KnownHandlers<
              AllTagsAreNamed<Tags, Names> extends true
                ? AsyncTable<UsedHandlers<Tags, Names, Table>, Expected, Names>
                : Allowed,
              RequiredHandlers<NameOfEach<Tags> | (Names & NoneSymbol)>
            >
      >
  : HiddenUntil<InTwoOneOfs<NamesInTwoOneOfs<Names, Table> & string>, Names>

/** What a spread `oneOf` sees as its context, before `Table` is inferred. */
export type ContextForOneOf<Expected, Names extends PropertyKey> = HiddenUntil<
  {
    _?: (
      variant: never,
    ) => [AsyncResult<Expected>] extends [never] ? Expected : AsyncResult<Expected>
  },
  Names
>

/**
 * A name counts as handled, so its handler must not be `undefined`, unless `_` could take any
 * member. The compiler infers `Names` from the keys of these mapped types.
 */
type HandlersPresent<Tagged, Absent, Names extends PropertyKey, Table> = '_' extends Names
  ? Table extends { _: (variant: Tagged) => unknown }
    ? [Absent] extends [never]
      ? unknown
      : { [Name in Names & NoneSymbol]: object }
    : EachHandlerPresent<Names>
  : EachHandlerPresent<Names>
type EachHandlerPresent<Names extends PropertyKey> = OneOfMarker extends Names
  ? { [Name in Exclude<Names, OneOfMarker>]: object }
  : { [Name in Names]: object }

type NamesInTwoOneOfs<Names, Table> = OneOfMarker extends Names ? RepeatedNames<Table> : never

/**
 * The error for a tag in two `oneOf`s, as the later one would win where a `switch` takes the first.
 * `MissingCase` says why it has a `symbol`.
 */
export type InTwoOneOfs<Names> = Names | symbol

declare const noSuchTag: unique symbol

/**
 * No table is assignable to this. It exists for the error that it gives. Its key is a symbol so that an editor
 * does not offer it.
 */
export interface NoSuchTag<Names> {
  [noSuchTag]: Names
}

type KnownHandlers<Allowed, Demand> = Allowed & Demand
type RequiredHandlers<Names> = { [Name in Names & PropertyKey]: object }
