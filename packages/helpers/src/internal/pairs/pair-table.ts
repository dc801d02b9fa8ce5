// What a `whenPair` table may hold, and what the call returns.

import type { TagOf } from '@unions/core'
import type { KeyName, NameOf, OneMemberPerTag, TableResult } from '@unions/core/internal'

export type RowName<V, K extends KeyName> = V extends unknown
  ? Exclude<NameOf<TagOf<V, K>>, '_'>
  : never

type Row<A, B, KB extends KeyName, R> = {
  [V in OneMemberPerTag<B, KB> as RowName<V, KB>]?: (a: A, b: V) => R
} & { _?: (a: A, b: B) => R }

/** The rows that a table may hold. */
export type PairTable<A, KA extends KeyName, B, KB extends KeyName, R> = {
  [V in OneMemberPerTag<A, KA> as RowName<V, KA>]?: Row<V, B, KB, R>
} & { _?: (a: A, b: B) => R }

/** What the table's `_` and the handlers in its rows return. */
export type PairOutcome<H, R> = [H] extends [never]
  ? R
  : TableResult<{ [P in keyof H]: P extends '_' ? H[P] : HandlersIn<H[P]> }, R>
type HandlersIn<Row> = Row extends object ? Row[keyof Row] : never
