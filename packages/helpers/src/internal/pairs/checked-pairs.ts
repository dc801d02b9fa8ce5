// The errors of a `whenPair` table. The compiler cannot tell the names in one row from those in
// another before it types the handlers, so they are checked afterwards, on the inferred table.
import type {
  AsyncHandler,
  AsyncResult,
  HiddenUntil,
  InTwoOneOfs,
  IsOpenEnded,
  KeyName,
  MissingCaseOrAdvice,
  MissingTags,
  NameOf,
  NoSuchTag,
  NotInferredFrom,
  RepeatedNames,
  RequireAlwaysTagged,
  Resolved,
} from '@unions/core/internal'
import type { NameInPairTable, PairTable } from './pair-table.js'

/** The names in a table or a row. One that is `undefined` or an index signature handles nothing. */
type DefinedNames<Table> = keyof {
  [Name in keyof Table as IsOpenEnded<Name> extends true
    ? never
    : Table extends Record<Name, unknown>
      ? [Table[Name]] extends [object]
        ? Name
        : never
      : Name]: Name
}
type RowNames<Table> = Exclude<DefinedNames<Table>, '_'> & keyof Table
type PairName<First, Second> = `${NameOf<First>}.${NameOf<Second>}`

type MissingPairs<First, FirstKey extends KeyName, Second, SecondKey extends KeyName, Table> =
  '_' extends DefinedNames<Table>
    ? never
    :
        | MissingTags<First, FirstKey, DefinedNames<Table>>
        | {
            [Name in RowNames<Table>]: PairName<
              Name,
              MissingTags<Second, SecondKey, DefinedNames<Table[Name]>>
            >
          }[RowNames<Table>]

type UnknownNamesIn<Table, Union, Key extends KeyName> = Exclude<
  NameOf<keyof Table>,
  NameInPairTable<Union, Key> | '_' | '(oneOf)'
>
type UnknownPairs<First, FirstKey extends KeyName, Second, SecondKey extends KeyName, Table> =
  | UnknownNamesIn<Table, First, FirstKey>
  | {
      [Name in RowNames<Table>]: PairName<
        Name,
        UnknownNamesIn<NonNullable<Table[Name]>, Second, SecondKey>
      >
    }[RowNames<Table>]

/** `AsyncTable`, for a table of rows. */
type AsyncPairTable<Table, Expected> = [AsyncResult<Expected>] extends [never]
  ? Table
  : NotInferredFrom<{
      [Name in keyof Table]: Name extends '_'
        ? AsyncHandler<Table[Name], Expected>
        : AsyncRow<Table[Name], Expected>
    }>
type AsyncRow<Row, Expected> = { [Name in keyof Row]: AsyncHandler<Row[Name], Expected> }

/**
 * `Table`, or if a name in it is no tag, a type that nothing is assignable to, so that the compiler
 * reports the name.
 */
export type CheckedPairTable<
  First,
  FirstKey extends KeyName,
  Second,
  SecondKey extends KeyName,
  Table,
  Expected,
  Now,
  Unknown = UnknownPairs<Resolved<First, Now>, FirstKey, Resolved<Second, Now>, SecondKey, Table>,
> = [Unknown] extends [never]
  ? AsyncPairTable<Table, Expected>
  : HiddenUntil<
      KnownPairs<PairTable<First, FirstKey, Second, SecondKey, unknown, Now>, Unknown>,
      Now
    >
type KnownPairs<Allowed, Unknown> = Allowed & NoSuchTag<Unknown>

type RequireNoRepeats<Table, Repeated = RepeatedNames<Table[keyof Table]>> = [Repeated] extends [
  never,
]
  ? unknown
  : InTwoOneOfs<Repeated>

/**
 * Requires that both unions have keys, and that `Table` handles every pair. See
 * docs/types.md#errors-on-this.
 */
export type RequireEveryPair<
  First,
  FirstKey extends KeyName,
  Second,
  SecondKey extends KeyName,
  Table,
> = RequireAlwaysTagged<
  First,
  FirstKey,
  RequireAlwaysTagged<
    Second,
    SecondKey,
    [MissingPairs<First, FirstKey, Second, SecondKey, Table>] extends [never]
      ? RequireNoRepeats<Table>
      : [UnknownPairs<First, FirstKey, Second, SecondKey, Table>] extends [never]
        ? MissingCaseOrAdvice<MissingPairs<First, FirstKey, Second, SecondKey, Table>>
        : unknown
  >
>
