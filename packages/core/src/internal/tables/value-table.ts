// The table of `whenValue`, where the value is itself the tag. `table.ts` explains `N`, `H` and `R`.

import type { NoneSymbol, Nullish, none } from '../../none.js'
import type { WidenAdvice } from '../unions/key.js'
import type { ArePropertyNames } from '../unions/lookup.js'
import type { Minus, NameOf, Tag } from '../unions/tag.js'
import type {
  AddNoneAdvice,
  ContextForOneOf,
  HiddenUntil,
  RequireEveryTag,
  WithCheckedNames,
} from './checked-table.js'
import type { UndecidedName } from './handler-input.js'
import type { OfferedNames, OfferedTags } from './handler-table.js'
import type { AllTagsAreNamed, OneOfMarker, TagNames, UnnamedTags } from './names.js'

/** The values in `V` that a handler called `Name` would get. An open type gives the one it spells. */
type ValuesNamed<V, Name> = V extends unknown
  ? NameOf<V> extends Name
    ? V
    : Name extends NameOf<V>
      ? V & (Name | (Name extends `${infer Value extends number}` ? Value : never))
      : never
  : never

type ValueHandlersByName<V, Names extends string, R> = {
  [P in Names]?: (value: ValuesNamed<V, P>) => R
}

type ValueHandlers<V, N, R> = [V] extends [never]
  ? unknown
  : ArePropertyNames<V> extends true
    ? { [T in OfferedTags<V, N>]?: (value: T) => R }
    : ValueHandlersByName<V, OfferedNames<V, N>, R>

/** `Minus` takes out the values that the names are, and `UnnamedTags` any that they only spell. */
type OtherValues<V, N> =
  AllTagsAreNamed<V, N> extends true
    ? never
    : [NameOf<Minus<V, N>> & TagNames<N>] extends [never]
      ? Minus<V, N>
      : UnnamedTags<V, TagNames<N>>

/** What `_` gets: `null` and `undefined` too, unless `[none]` takes them. */
type UnhandledValues<V, N> =
  OtherValues<NonNullable<V>, Minus<N, '_'>> | (NoneSymbol extends N ? never : V & Nullish)

/**
 * `HandlerTable`, for bare values `V`.
 *
 * @example
 * ```ts
 * const table: ValueTable<'on' | 'off', 'on', string> = { on: (on) => on, _: (off) => off }
 * ```
 */
export type ValueTable<V, N, R> = ValueHandlers<NonNullable<V>, N, R> & {
  [P in N & OneOfMarker]?: (value: never) => R
} & ValueFallbacks<UnhandledValues<V, N>, V & Nullish, R>
type ValueFallbacks<V, Absent, R> = { _?: (rest: V) => R; [none]?: (absent: Absent) => R }

/**
 * `CheckedTable`, for bare values `V`.
 *
 * @example
 * ```ts
 * declare function visit<H, N extends PropertyKey>(handlers: ValueChecked<'on', N, H, void>): void
 * ```
 */
export type CheckedValueTable<V, N extends PropertyKey, H, R> = [H] extends [never]
  ? ContextForOneOf<R, N>
  : [N] extends [unknown]
    ? WithCheckedNames<V, never, NonNullable<V>, N, H, ValueTable<V, N, unknown>, R>
    : { [P in UndecidedName<N>]: (value: P extends '_' ? V : ValuesNamed<V, NameOf<P>>) => never }

/**
 * `RequireEveryCase`, for bare values `V`.
 *
 * @example
 * ```ts
 * declare function visit<N>(this: ValueExhaustive<'on' | 'off', N>, ...names: N[]): void
 * ```
 */
export type RequireEveryValue<V, N, _IfGeneric = WidenAdvice> = [V] extends [Tag | Nullish]
  ? [V & Nullish] extends [never]
    ? HiddenUntil<RequireEveryTag<V, N>, N>
    : [N & ('_' | NoneSymbol)] extends [never]
      ? AddNoneAdvice
      : HiddenUntil<RequireEveryTag<NonNullable<V>, N>, N>
  : 'whenValue takes a string, a number or a boolean: for an object, use when'
