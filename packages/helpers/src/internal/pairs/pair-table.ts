// What a `whenPair` table may hold, and what the call returns.

import type { TagOf } from '@unions/core'
import type { KeyName, NameOf, OneMemberPerTag, TableResult } from '@unions/core/internal'

export type NameInPairTable<V, K extends KeyName> = V extends unknown
  ? Exclude<NameOf<TagOf<V, K>>, '_'>
  : never

type PairRow<A, B, KB extends KeyName, R> = {
  [V in OneMemberPerTag<B, KB> as NameInPairTable<V, KB>]?: (a: A, b: V) => R
} & { _?: (a: A, b: B) => R }

/** The rows that a table may hold. */
export type PairTable<A, KA extends KeyName, B, KB extends KeyName, R> = {
  [V in OneMemberPerTag<A, KA> as NameInPairTable<V, KA>]?: PairRow<V, B, KB, R>
} & { _?: (a: A, b: B) => R }

/** What the table's `_` and the handlers in its rows return. */
export type PairResult<H, R> = [H] extends [never]
  ? R
  : TableResult<{ [P in keyof H]: P extends '_' ? H[P] : HandlersInRow<H[P]> }, R>
type HandlersInRow<Row> = Row extends object ? Row[keyof Row] : never
