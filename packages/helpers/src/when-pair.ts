import { checkTag, type DefaultKey, tagOf, UnhandledVariantError } from '@unions/core'
import { findHandler, type KeyFor, type KeyName, type ResultHint } from '@unions/core/internal'
import type { CheckedPairTable, RequireEveryPair } from './internal/pairs/checked-pairs.js'
import type { PairResult, PairTable } from './internal/pairs/pair-table.js'

// With one key, the middle arguments are either `keyA, b` or `b, keyB`. One signature takes both,
// as two of the same length would report every mistake as "No overload matches this call".
type FirstKeyAmong<First, KeyOrSecond> = KeyOrSecond extends KeyName
  ? KeyOrSecond
  : DefaultKey<First>
type SecondValueAmong<KeyOrSecond, SecondOrKey> = [KeyOrSecond] extends [KeyName]
  ? SecondOrKey
  : KeyOrSecond
type SecondKeyAmong<KeyOrSecond, SecondOrKey> = [KeyOrSecond] extends [KeyName]
  ? DefaultKey<SecondOrKey>
  : SecondOrKey & KeyName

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
  Table extends PairTable<
    First,
    DefaultKey<First>,
    Second,
    DefaultKey<Second>,
    ResultHint<Expected>
  >,
  Expected = unknown,
>(
  this: RequireEveryPair<First, DefaultKey<First>, Second, DefaultKey<Second>, Table>,
  a: First,
  b: Second,
  table: CheckedPairTable<First, DefaultKey<First>, Second, DefaultKey<Second>, Table, Expected>,
): PairResult<Table, Expected>
/** `whenPair`, with one key named: `whenPair(shape, 'kind', act, {…})`. */
export function whenPair<
  First,
  KeyOrSecond extends KeyFor<First, false> | object,
  SecondOrKey extends [KeyOrSecond] extends [KeyName] ? object : KeyFor<KeyOrSecond, false>,
  Table extends PairTable<
    First,
    FirstKeyAmong<First, KeyOrSecond>,
    SecondValueAmong<KeyOrSecond, SecondOrKey>,
    SecondKeyAmong<KeyOrSecond, SecondOrKey>,
    ResultHint<Expected>
  >,
  Expected = unknown,
>(
  this: RequireEveryPair<
    First,
    FirstKeyAmong<First, KeyOrSecond>,
    SecondValueAmong<KeyOrSecond, SecondOrKey>,
    SecondKeyAmong<KeyOrSecond, SecondOrKey>,
    Table
  >,
  a: First,
  keyOrB: KeyOrSecond,
  bOrKey: SecondOrKey,
  table: CheckedPairTable<
    First,
    FirstKeyAmong<First, KeyOrSecond>,
    SecondValueAmong<KeyOrSecond, SecondOrKey>,
    SecondKeyAmong<KeyOrSecond, SecondOrKey>,
    Table,
    Expected
  >,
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
  FirstKey extends KeyFor<First, false>,
  Second,
  SecondKey extends KeyFor<Second, false>,
  Table extends PairTable<First, FirstKey, Second, SecondKey, ResultHint<Expected>>,
  Expected = unknown,
>(
  this: RequireEveryPair<First, FirstKey, Second, SecondKey, Table>,
  a: First,
  keyA: FirstKey,
  b: Second,
  keyB: SecondKey,
  table: CheckedPairTable<First, FirstKey, Second, SecondKey, Table, Expected>,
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
