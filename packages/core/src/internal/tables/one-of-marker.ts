// What `oneOf` adds to a table. Beside its handlers, its type has one optional entry that does not
// exist at run time. Spreading an optional property gives the union of the old type and the new, so
// that entry keeps what the names lose: every `oneOf` in the table, and the tags of each.

import type { Minus } from '../minus.js'
import type { CertainTags, PossibleTags } from '../unions/query.js'
import type { NameOf } from '../unions/tag.js'
import type { OneOfMarker } from './names.js'

/** A handler that may get the names `Names`, and is `Sure` to get some of them. */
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
 * The entries that give values `Input` with tags `Query` one handler. The first branch is never taken:
 * through it, the table's expected result reaches `Result`. It has two levels, like a table's parameter,
 * as TypeScript 5.0 infers from one conditional type to another branch by branch.
 *
 * @example
 * ```ts
 * const entries: Shared<{ type: 'on' }, ['on'], number> = { on: () => 1 }
 * ```
 */
export type OneOfHandlers<Input, Query, Result> = [Query] extends [never]
  ? [Query] extends [unknown]
    ? ResultContext<Result>
    : never
  : {
      // In a row of `whenPair`, the variant is the second argument.
      [Name in CertainNames<Query>]: {
        (row: unknown, variant: Input): Result
        (variant: Input): Result
      }
    } & { '(oneOf)'?: OneOfRecord<Input, Result, CertainNames<Query>, NameOf<PossibleTags<Query>>> }

type OneOfRecordsIn<Table> = Table[OneOfMarker & keyof Table]
type CertainNamesOf<Each> = Each extends { sure: (names: never) => infer Sure } ? Sure : never
type EachRepeatedName<Each, All> = Each extends unknown
  ? CertainNamesOf<Each> & CertainNamesOf<Exclude<All, Each>>
  : never

/** The names that more than one `oneOf` in table `Table` gives. A ternary makes `Table` a union of tables. */
export type RepeatedNames<Table> = Table extends unknown
  ? EachRepeatedName<OneOfRecordsIn<Table>, OneOfRecordsIn<Table>>
  : never

/**
 * The names that the `oneOf`s in table `Table` may give.
 *
 * @example
 * ```ts
 * const name: SharedNames<Shared<{ type: 'on' }, 'on'[], number>> = 'on'
 * ```
 */
export type OneOfNames<Table> = (NonNullable<OneOfRecordsIn<Table>> & { names: unknown })['names']
