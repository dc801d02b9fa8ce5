// What a `whenPair` table may hold, and what the call returns.

import type { TagOf } from '@unions/core'
import type {
  IsGeneric,
  KeyName,
  NameOf,
  OneMemberPerTag,
  Resolved,
  TableResult,
} from '@unions/core/internal'

export type NameInPairTable<Member, Key extends KeyName> = Member extends unknown
  ? Exclude<NameOf<TagOf<Member, Key>>, '_'>
  : never

type NarrowedTo<Value, Member, Now> = IsGeneric<Value, Now> extends true ? Value & Member : Member

type PairRow<
  First,
  Second,
  SecondKey extends KeyName,
  Result,
  Now,
  Union = Resolved<Second, Now>,
> = {
  [Member in OneMemberPerTag<Union, SecondKey> as NameInPairTable<Member, SecondKey>]?: (
    a: First,
    b: NarrowedTo<Second, Member, Now>,
  ) => Result
} & { _?: (a: First, b: Second) => Result }

/** The rows that a table may hold. */
export type PairTable<
  First,
  FirstKey extends KeyName,
  Second,
  SecondKey extends KeyName,
  Result,
  Now,
  Union = Resolved<First, Now>,
> = {
  [Member in OneMemberPerTag<Union, FirstKey> as NameInPairTable<Member, FirstKey>]?: PairRow<
    NarrowedTo<First, Member, Now>,
    Second,
    SecondKey,
    Result,
    Now
  >
} & { _?: (a: First, b: Second) => Result }

/**
 * What the table's `_` and the handlers in its rows return. The first branch infers `Expected`. See
 * docs/types.md#a-branch-that-is-never-taken.
 */
export type PairResult<Table, Expected> = [Table] extends [never]
  ? Expected
  : TableResult<
      { [Name in keyof Table]: Name extends '_' ? Table[Name] : HandlersInRow<Table[Name]> },
      Expected
    >
type HandlersInRow<Row> = Row extends object ? Row[keyof Row] : never
