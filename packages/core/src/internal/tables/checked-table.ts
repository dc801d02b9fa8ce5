// What a handler table must hold, and the errors for one that does not. `table.ts` explains the
// type parameters `Names`, `Table` and `Expected`.

import type { HiddenUntil } from '../hidden-until.js'
import type { TaggedMembers, TagsIn, UntaggedMembers } from '../unions/members.js'
import type { KeyName } from '../unions/tag.js'
import type { AsyncResult, AsyncTable } from './async-result.js'
import type { HandlerInput, UndecidedName } from './handler-input.js'
import type { HandlerStyle, HandlerTable } from './handler-table.js'
import type { AllNamesAreTags, NoneSymbol, OneOfMarker, UnknownNames } from './names.js'
import type { RepeatedNames } from './one-of-marker.js'

/**
 * The parameter type for table `Table`, from which `Names` is inferred. With a stray name it becomes a
 * table without that name, so that the compiler reports it and suggests a spelling.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * declare function visit<H extends Table<Light, 'type', N, void>, N extends PropertyKey = never>(
 *   handlers: Checked<Light, 'type', N, H, void>,
 * ): void
 * ```
 */
export type CheckedTable<
  Union,
  Key extends KeyName,
  Names extends PropertyKey,
  Table,
  Expected,
  Style extends HandlerStyle = 'variant',
  MustReturn = never,
> = [Table] extends [never]
  ? ContextForOneOf<Expected, Names>
  : [Names] extends [unknown]
    ? WithCheckedNames<
        TaggedMembers<Union, Key>,
        UntaggedMembers<Union, Key>,
        TagsIn<Union, Key>,
        Names,
        Table,
        HandlerTable<Union, Key, Names, unknown, Style>,
        Expected
      >
    : {
        [Name in UndecidedName<Names>]: (
          variant: HandlerInput<Union, Key, Names, Name, Style>,
        ) => MustReturn
      }

/** `CheckedTable`, for values `Tagged` with tags `Tags`, values `Absent` without, and the table that `Allowed`. */
export type WithCheckedNames<
  Tagged,
  Absent,
  Tags,
  Names extends PropertyKey,
  Table,
  Allowed,
  Expected,
> =
  AllNamesAreTags<Tags, Names> extends true
    ? [NamesInTwoOneOfs<Names, Table>] extends [never]
      ? AsyncTable<Table, Expected, Names> & HandlersPresent<Tagged, Absent, Names, Table>
      : HiddenUntil<InTwoOneOfs<NamesInTwoOneOfs<Names, Table> & string>, Names>
    : HiddenUntil<KnownHandlers<Allowed, UnknownNames<Tags, Names>>, Names>

/** What a spread `oneOf` sees as its context, before `Table` is inferred. */
export type ContextForOneOf<Expected, Names extends PropertyKey> = HiddenUntil<
  {
    _?: (
      variant: never,
    ) => [AsyncResult<Expected>] extends [never] ? Expected : AsyncResult<Expected>
  },
  Names
>

/** A name counts as handled, so its handler must be there, unless `_` could take any member. */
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

/** The later `oneOf` would win, where a `switch` takes the first. See `MissingCase` for the form. */
type InTwoOneOfs<Names> = Names | symbol

declare const stray: unique symbol

/**
 * A type that no table fits, for the error that it gives. Its key is a symbol so that an editor
 * does not offer it.
 *
 * @example
 * ```ts
 * declare function visit(handlers: { on(): void } & NoSuchTag<'of'>): void
 * ```
 */
export interface NoSuchTag<Names> {
  [stray]: Names
}

type KnownHandlers<Allowed, Names> = Allowed & NoSuchTag<Names>
