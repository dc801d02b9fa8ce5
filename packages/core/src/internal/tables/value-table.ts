// The table of `whenValue`, where the value is itself the tag. `table.ts` explains `N`, `H` and `R`.

import type { None, Nullish, none } from '../../none.js'
import type { Widen } from '../unions/key.js'
import type { AreNames } from '../unions/lookup.js'
import type { Label, Minus, Tag } from '../unions/tag.js'
import type { CheckedNames, CoversTags, Expecting, NeedsNone, Opaque } from './checked-table.js'
import type { AnyName } from './handler-input.js'
import type { Offered, Unindexed } from './handler-table.js'
import type { Covers, OneOfEntry, Taken, Untaken } from './names.js'

/** The values in `V` that a handler called `Name` would get. An open type gives the one it spells. */
type ValuesNamed<V, Name> = V extends unknown
  ? Label<V> extends Name
    ? V
    : Name extends Label<V>
      ? V & (Name | (Name extends `${infer Value extends number}` ? Value : never))
      : never
  : never

type ValuesByName<V, Names extends string, R> = { [P in Names]?: (value: ValuesNamed<V, P>) => R }

type ValueCases<V, N, R> = [V] extends [never]
  ? unknown
  : AreNames<V> extends true
    ? { [T in Offered<V, N>]?: (value: T) => R }
    : ValuesByName<V, Unindexed<V, N>, R>

/** `Minus` takes out the values that the names are, and `Untaken` any that they only spell. */
type OtherValues<V, N> =
  Covers<V, N> extends true
    ? never
    : [Label<Minus<V, N>> & Taken<N>] extends [never]
      ? Minus<V, N>
      : Untaken<V, Taken<N>>

/** What `_` gets: `null` and `undefined` too, unless `[none]` takes them. */
type UnhandledValues<V, N> =
  OtherValues<NonNullable<V>, Minus<N, '_'>> | (None extends N ? never : V & Nullish)

/**
 * `Table`, for bare values `V`.
 *
 * @example
 * ```ts
 * const table: ValueTable<'on' | 'off', 'on', string> = { on: (on) => on, _: (off) => off }
 * ```
 */
export type ValueTable<V, N, R> = ValueCases<NonNullable<V>, N, R> & {
  [P in N & OneOfEntry]?: (value: never) => R
} & Fallbacks<UnhandledValues<V, N>, V & Nullish, R>
type Fallbacks<V, Absent, R> = { _?: (rest: V) => R; [none]?: (absent: Absent) => R }

/**
 * `Checked`, for bare values `V`.
 *
 * @example
 * ```ts
 * declare function visit<H, N extends PropertyKey>(handlers: ValueChecked<'on', N, H, void>): void
 * ```
 */
export type ValueChecked<V, N extends PropertyKey, H, R> = [H] extends [never]
  ? Expecting<R, N>
  : [N] extends [unknown]
    ? CheckedNames<V, never, NonNullable<V>, N, H, ValueTable<V, N, unknown>, R>
    : { [P in AnyName<N>]: (value: P extends '_' ? V : ValuesNamed<V, Label<P>>) => never }

/**
 * `Exhaustive`, for bare values `V`.
 *
 * @example
 * ```ts
 * declare function visit<N>(this: ValueExhaustive<'on' | 'off', N>, ...names: N[]): void
 * ```
 */
export type ValueExhaustive<V, N, _IfGeneric = Widen> = [V] extends [Tag | Nullish]
  ? [V & Nullish] extends [never]
    ? Opaque<CoversTags<V, N>, N>
    : [N & ('_' | None)] extends [never]
      ? NeedsNone
      : Opaque<CoversTags<NonNullable<V>, N>, N>
  : 'whenValue takes a string, a number or a boolean: for an object, use when'
