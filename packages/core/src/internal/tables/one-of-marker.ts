// What `oneOf` adds to a table. Beside its handlers, its type has one optional entry that does not
// exist at run time. Spreading an optional property gives the union of the old type and the new, so
// that entry keeps what the names lose: every `oneOf` in the table, and the tags of each.

import type { CertainTags, PossibleTags } from '../unions/query.js'
import type { Minus, NameOf } from '../unions/tag.js'
import type { OneOfMarker } from './names.js'

/** A handler that may get the names `Names`, and is `Sure` to get some of them. */
type OneOfRecord<V, R, Sure, Names> = {
  (variant: V): R
  // Invariant, or the compiler would merge this entry into one that has more names.
  sure: (names: Sure) => Sure
  names: Names
}

type ResultContext<R> = { _?: (variant: never) => R }

/** An array that is no tuple might hold no tag, so only a tuple's tags count as handled. */
type CertainNames<W> = Minus<NameOf<CertainTags<W>>, '_'> & string

/**
 * The entries that give values `V` with tags `W` one handler. The first branch is never taken:
 * through it, the table's expected result reaches `R`. It has two levels, like a table's parameter,
 * as TypeScript 5.0 infers from one conditional type to another branch by branch.
 *
 * @example
 * ```ts
 * const entries: Shared<{ type: 'on' }, ['on'], number> = { on: () => 1 }
 * ```
 */
export type OneOfHandlers<V, W, R> = [W] extends [never]
  ? [W] extends [unknown]
    ? ResultContext<R>
    : never
  : {
      // In a row of `whenPair`, the variant is the second argument.
      [P in CertainNames<W>]: { (row: unknown, variant: V): R; (variant: V): R }
    } & { '(oneOf)'?: OneOfRecord<V, R, CertainNames<W>, NameOf<PossibleTags<W>>> }

type OneOfRecordsIn<H> = H[OneOfMarker & keyof H]
type CertainNamesOf<Each> = Each extends { sure: (names: never) => infer Sure } ? Sure : never
type EachRepeatedName<Each, All> = Each extends unknown
  ? CertainNamesOf<Each> & CertainNamesOf<Exclude<All, Each>>
  : never

/** The names that more than one `oneOf` in table `H` gives. A ternary makes `H` a union of tables. */
export type RepeatedNames<H> = H extends unknown
  ? EachRepeatedName<OneOfRecordsIn<H>, OneOfRecordsIn<H>>
  : never

/**
 * The names that the `oneOf`s in table `H` may give.
 *
 * @example
 * ```ts
 * const name: SharedNames<Shared<{ type: 'on' }, 'on'[], number>> = 'on'
 * ```
 */
export type OneOfNames<H> = (NonNullable<OneOfRecordsIn<H>> & { names: unknown })['names']
