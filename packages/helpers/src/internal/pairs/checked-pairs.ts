// The errors of a `whenPair` table. The compiler cannot tell the names in one row from those in
// another before it types the handlers, so they are checked afterwards, on the inferred table.
import type {
  AsyncHandler,
  AsyncResult,
  KeyName,
  MissingCase,
  MissingTags,
  NameOf,
  NoSuchTag,
  NotInferredFrom,
  RequireTag,
} from '@unions/core/internal'
import type { NameInPairTable, PairTable } from './pair-table.js'

/** The names in a table or a row. One that is given as `undefined` handles nothing. */
type DefinedNames<T> = keyof {
  [P in keyof T as T extends Record<P, unknown> ? (undefined extends T[P] ? never : P) : P]: P
}
type RowNames<H> = Exclude<DefinedNames<H>, '_'> & keyof H
type PairName<A, B> = `${NameOf<A>}.${NameOf<B>}`

type MissingPairs<A, KA extends KeyName, B, KB extends KeyName, H> =
  '_' extends DefinedNames<H>
    ? never
    :
        | MissingTags<A, KA, DefinedNames<H>>
        | { [P in RowNames<H>]: PairName<P, MissingTags<B, KB, DefinedNames<H[P]>>> }[RowNames<H>]

type UnknownNamesIn<T, U, K extends KeyName> = Exclude<
  NameOf<keyof T>,
  NameInPairTable<U, K> | '_' | '(oneOf)'
>
type UnknownPairs<A, KA extends KeyName, B, KB extends KeyName, H> =
  | UnknownNamesIn<H, A, KA>
  | { [P in RowNames<H>]: PairName<P, UnknownNamesIn<NonNullable<H[P]>, B, KB>> }[RowNames<H>]

/** `AsyncTable`, for a table of rows. */
type AsyncRows<H, R> = [AsyncResult<R>] extends [never]
  ? H
  : NotInferredFrom<{ [P in keyof H]: P extends '_' ? AsyncHandler<H[P], R> : AsyncRow<H[P], R> }>
type AsyncRow<Row, R> = { [Name in keyof Row]: AsyncHandler<Row[Name], R> }

/** With a stray name, a type that nothing fits, so that the compiler reports the name. */
export type CheckedPairTable<A, KA extends KeyName, B, KB extends KeyName, H, R> = [
  UnknownPairs<A, KA, B, KB, H>,
] extends [never]
  ? AsyncRows<H, R>
  : KnownPairs<A, KA, B, KB, UnknownPairs<A, KA, B, KB, H>>
type KnownPairs<A, KA extends KeyName, B, KB extends KeyName, Stray> = PairTable<
  A,
  KA,
  B,
  KB,
  unknown
> &
  NoSuchTag<Stray>

/** A `this` type that lets a call compile only if both unions have keys and `H` covers every pair. */
export type RequireEveryPair<A, KA extends KeyName, B, KB extends KeyName, H> = RequireTag<
  A,
  KA,
  RequireTag<
    B,
    KB,
    [MissingPairs<A, KA, B, KB, H>] extends [never]
      ? unknown
      : [UnknownPairs<A, KA, B, KB, H>] extends [never]
        ? MissingCase<MissingPairs<A, KA, B, KB, H>>
        : unknown
  >
>
