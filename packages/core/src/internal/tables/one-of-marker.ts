// What `oneOf` adds to a table. Beside its handlers, its type has an optional property, the marker.
// Spreading an optional property gives the union of the old type and the new, so the marker keeps a
// record of every `oneOf` in the table, even where a later one replaces its handlers. See
// docs/types.md#a-property-that-exists-only-in-the-type.

import type { Minus } from '../minus.js'
import type { CertainTags, PossibleTags } from '../unions/query.js'
import type { NameOf } from '../unions/tag.js'
import type { OneOfMarker } from './names.js'

/**
 * The record of one `oneOf`: its handler, the `Names` that it may handle, and those that it is
 * `Sure` to handle.
 */
type OneOfRecord<Input, Result, Sure, Names> = {
  (variant: Input): Result
  // Invariant, or the compiler would merge this entry into one that has more names.
  sure: (names: Sure) => Sure
  names: Names
}

type ResultContext<Result> = { _?: (variant: never) => Result }

/** An array that is no tuple might hold no tag, so only a tuple's tags count as handled. */
type CertainNames<Query> = Minus<NameOf<CertainTags<Query>>, '_'> & string

/**
 * The handler of a `oneOf`, as a table sees it. It has no call signature here, so that it can stand
 * beside an ordinary handler's type without changing that one's context.
 */
export interface OneOfHandler<Input, Result> {
  '(oneOf)': { handler: (variant: Input) => Result }
}

/**
 * What `oneOf` returns: a `OneOfHandler` for each tag of `Query`, and the marker. Through the first
 * branch, the table's expected result reaches `Result`. That branch has two levels, like
 * `CheckedTable`, as TypeScript 5.0 infers from one conditional type to another branch by branch.
 * See docs/types.md#a-branch-that-is-never-taken.
 */
export type OneOfHandlers<Input, Query, Result, KeepsMembers> = [Query] extends [never]
  ? [Query] extends [unknown]
    ? ResultContext<Result>
    : never
  : Record<
      CertainNames<Query>,
      {
        // In a row of `whenPair` it takes the second value, and never the first. `DataHandler`
        // says why there is a `this`.
        (row: unknown, variant: Input): Result
        (this: object, variant: Input, second?: undefined): Result
        '(oneOf)': { handler: (variant: Input) => Result; keepsMembers: KeepsMembers }
      }
    > & { '(oneOf)'?: OneOfRecord<Input, Result, CertainNames<Query>, NameOf<PossibleTags<Query>>> }

type OneOfRecordsIn<Table> = Table[OneOfMarker & keyof Table]
type RecordedNames<Each> = Each extends { sure: (names: never) => infer Sure } ? Sure : never
type EachRepeatedName<Each, All> = Each extends unknown
  ? RecordedNames<Each> & RecordedNames<Exclude<All, Each>>
  : never

/**
 * The names that more than one `oneOf` gives. A ternary makes `Table` a union, and each side is
 * checked alone.
 */
export type RepeatedNames<Table> = Table extends unknown
  ? EachRepeatedName<OneOfRecordsIn<Table>, OneOfRecordsIn<Table>>
  : never

/** The names that the `oneOf`s in `Table` may give. */
export type OneOfNames<Table> = (NonNullable<OneOfRecordsIn<Table>> & { names: unknown })['names']
