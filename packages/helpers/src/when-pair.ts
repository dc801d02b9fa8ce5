import { checkTag, tagOf, UnhandledVariantError } from '@unions/core'
import {
  type DefaultKeyOf,
  findHandler,
  type KeyFor,
  type KeyName,
  type Resolved,
  type ResultHint,
} from '@unions/core/internal'
import type { CheckedPairTable, RequireEveryPair } from './internal/pairs/checked-pairs.js'
import type { PairResult, PairTable } from './internal/pairs/pair-table.js'

// With one key, the middle arguments are either `keyA, b` or `b, keyB`. One signature takes both,
// as two of the same length would report every mistake as "No overload matches this call".
type IsKey<Given, Now, Known = Resolved<Given, Now>> = [Known] extends [KeyName] ? true : false
type FirstKeyAmong<First, KeyOrSecond, Now> =
  IsKey<KeyOrSecond, Now> extends true ? KeyOrSecond & KeyName : DefaultKeyOf<First, Now>
type SecondValueAmong<KeyOrSecond, SecondOrKey, Now> =
  IsKey<KeyOrSecond, Now> extends true ? SecondOrKey : KeyOrSecond
type SecondKeyAmong<KeyOrSecond, SecondOrKey, Now> =
  IsKey<KeyOrSecond, Now> extends true ? DefaultKeyOf<SecondOrKey, Now> : SecondOrKey & KeyName

/**
 * Calls the handler for the tags of two values, such as a state and an event.
 *
 * @signature whenPair(a, b, table)
 * @signature whenPair(a, keyA, b, table)
 * @signature whenPair(a, b, keyB, table)
 * @signature whenPair(a, keyA, b, keyB, table)
 * @param a - The first value.
 * @param b - The second value.
 * @param table - An object with a row for each tag of `a`. A row is an object with a handler for
 *   each tag of `b`, which gets both values. A pair with no handler goes to its row's `_`, or else
 *   to the `_` beside the rows. If it has neither, the call does not compile.
 * @returns What the handler returned.
 * @throws `UnhandledVariantError` if the pair has no handler. The error holds `a` if that has no
 *   row, and otherwise `b`.
 * @throws `TypeError` if either value has no tag.
 * @remarks
 * - A row's `_` gets `a` narrowed, but the whole union of `b`. The `_` beside the rows gets both
 *   unions whole. To narrow both, use `cases([a, b])`.
 * - A handler cannot be a generic function. As with `_`, that is because TypeScript types the
 *   handlers before it knows which tags each row has.
 * - It does not compile if a value may have no tag.
 * @example
 * ```ts
 * import { whenPair } from '@unions/helpers'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * type Act = { type: 'pull' } | { type: 'push' }
 * const next = (door: Door, act: Act): Door =>
 *   whenPair(door, act, {
 *     shut: { pull: (shut) => (shut.locked ? shut : { type: 'open' }) },
 *     open: { push: () => ({ type: 'shut', locked: false }) },
 *     _: () => door,
 *   })
 * next({ type: 'shut', locked: false }, { type: 'pull' }) // => { type: 'open' }
 * ```
 */
export function whenPair<
  First,
  Second,
  Table extends PairTable<First, FirstKey, Second, SecondKey, ResultHint<Expected>, Now>,
  Expected = unknown,
  Now = unknown,
  FirstKey extends KeyName = DefaultKeyOf<First, Now>,
  SecondKey extends KeyName = DefaultKeyOf<Second, Now>,
>(
  this: RequireEveryPair<Resolved<First, Now>, FirstKey, Resolved<Second, Now>, SecondKey, Table>,
  a: First,
  b: Second,
  table: CheckedPairTable<First, FirstKey, Second, SecondKey, Table, Expected, Now>,
): PairResult<Table, Expected>
/** `whenPair`, with one key named: `whenPair(shape, 'kind', act, {…})`. */
export function whenPair<
  First,
  KeyOrSecond extends KeyFor<Resolved<First, Now>, false> | object,
  SecondOrKey extends IsKey<KeyOrSecond, Now> extends true
    ? object
    : KeyFor<Resolved<KeyOrSecond, Now>, false>,
  Table extends PairTable<First, FirstKey, Second, SecondKey, ResultHint<Expected>, Now>,
  Expected = unknown,
  Now = unknown,
  FirstKey extends KeyName = FirstKeyAmong<First, KeyOrSecond, Now>,
  Second = SecondValueAmong<KeyOrSecond, SecondOrKey, Now>,
  SecondKey extends KeyName = SecondKeyAmong<KeyOrSecond, SecondOrKey, Now>,
>(
  this: RequireEveryPair<Resolved<First, Now>, FirstKey, Resolved<Second, Now>, SecondKey, Table>,
  a: First,
  keyOrB: KeyOrSecond,
  bOrKey: SecondOrKey,
  table: CheckedPairTable<First, FirstKey, Second, SecondKey, Table, Expected, Now>,
): PairResult<Table, Expected>
/**
 * Calls the handler for two values, with both keys named:
 * `whenPair(shape, 'kind', reply, 'status', {…})`.
 *
 * @param keyA - The property that holds the tag of `a`. Without it, `type` is read, or else `tag`.
 * @param keyB - The same, for `b`.
 */
export function whenPair<
  First,
  FirstKey extends KeyFor<Resolved<First, Now>, false>,
  Second,
  SecondKey extends KeyFor<Resolved<Second, Now>, false>,
  Table extends PairTable<First, FirstKey, Second, SecondKey, ResultHint<Expected>, Now>,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireEveryPair<Resolved<First, Now>, FirstKey, Resolved<Second, Now>, SecondKey, Table>,
  a: First,
  keyA: FirstKey,
  b: Second,
  keyB: SecondKey,
  table: CheckedPairTable<First, FirstKey, Second, SecondKey, Table, Expected, Now>,
): PairResult<Table, Expected>
export function whenPair(
  a: unknown,
  ...args:
    | [b: unknown, table: object]
    | [keyOrB: unknown, bOrKey: unknown, table: object]
    | [keyA: KeyName, b: unknown, keyB: KeyName, table: object]
): unknown {
  if (args.length === 2) return whenPairKeyed(a, undefined, args[0], undefined, args[1])
  if (args.length === 4) return whenPairKeyed(a, args[0], args[1], args[2], args[3])
  return Object(args[0]) === args[0]
    ? whenPairKeyed(a, undefined, args[0], args[1] as KeyName, args[2])
    : whenPairKeyed(a, args[0] as KeyName, args[1], undefined, args[2])
}

function whenPairKeyed(
  a: unknown,
  keyA: KeyName | undefined,
  b: unknown,
  keyB: KeyName | undefined,
  table: object,
): unknown {
  const tagA = checkTag(tagOf(a, keyA))
  const tagB = checkTag(tagOf(b, keyB))
  // Either the row for `a` or, if it has none, the table's `_`.
  const row = findHandler(table, tagA)
  if (!row) throw new UnhandledVariantError(a, tagA)
  const handler =
    typeof row === 'function' ? row : findHandler(row, tagB) || findHandler(table, '_')
  if (!handler) throw new UnhandledVariantError(b, tagB)
  return handler(a, b)
}
