// What `oneOf` adds to a table. Beside its handlers, its type has one optional entry that does not
// exist at run time. Spreading an optional property gives the union of the old type and the new, so
// that entry keeps what the names lose: every `oneOf` in the table, and the tags of each.

import type { Certain, Possible } from '../unions/query.js'
import type { Label, Minus } from '../unions/tag.js'
import type { OneOfEntry } from './names.js'

/** A handler that may get the names `Names`, and is `Sure` to get some of them. */
type Entry<V, R, Sure, Names> = {
  (variant: V): R
  // Invariant, or the compiler would merge this entry into one that has more names.
  sure: (names: Sure) => Sure
  names: Names
}

type Expects<R> = { _?: (variant: never) => R }

/** An array that is no tuple might hold no tag, so only a tuple's tags count as handled. */
type SureNames<W> = Minus<Label<Certain<W>>, '_'> & string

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
export type Shared<V, W, R> = [W] extends [never]
  ? [W] extends [unknown]
    ? Expects<R>
    : never
  : {
      // In a row of `whenPair`, the variant is the second argument.
      [P in SureNames<W>]: { (row: unknown, variant: V): R; (variant: V): R }
    } & { '(oneOf)'?: Entry<V, R, SureNames<W>, Label<Possible<W>>> }

type EntriesIn<H> = H[OneOfEntry & keyof H]
type SureOf<Each> = Each extends { sure: (names: never) => infer Sure } ? Sure : never
type EachRepeated<Each, All> = Each extends unknown
  ? SureOf<Each> & SureOf<Exclude<All, Each>>
  : never

/** The names that more than one `oneOf` in table `H` gives. A ternary makes `H` a union of tables. */
export type Repeated<H> = H extends unknown ? EachRepeated<EntriesIn<H>, EntriesIn<H>> : never

/**
 * The names that the `oneOf`s in table `H` may give.
 *
 * @example
 * ```ts
 * const name: SharedNames<Shared<{ type: 'on' }, 'on'[], number>> = 'on'
 * ```
 */
export type SharedNames<H> = (NonNullable<EntriesIn<H>> & { names: unknown })['names']
