import { checkTag, type DefaultKey, tagOf, UnhandledVariantError } from '@unions/core'
import { findHandler, type KeyFor, type KeyName, type ResultHint } from '@unions/core/internal'
import type { CheckedPairTable, RequireEveryPair } from './internal/pairs/checked-pairs.js'
import type { PairResult, PairTable } from './internal/pairs/pair-table.js'

// With one key, arguments `X` and `Y` are `a`'s key and `b`, or `b` and its key. One signature reads
// both, since two of the same length would report every mistake as "No overload matches this call".
type FirstKeyAmong<A, X> = X extends KeyName ? X : DefaultKey<A>
type SecondValueAmong<X, Y> = [X] extends [KeyName] ? Y : X
type SecondKeyAmong<X, Y> = [X] extends [KeyName] ? DefaultKey<Y> : Y & KeyName

/**
 * Matches two values at once, such as a state and an event: a row for each tag of `a`, with a
 * handler for each tag of `b`. A row's `_` comes first, then the table's. Every pair that no `_`
 * covers is required. A key goes right after its value.
 *
 * @throws `UnhandledVariantError` for `a` if it has no row, or for `b` if the row has no handler.
 * @example
 * ```ts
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
  A,
  B,
  H extends PairTable<A, DefaultKey<A>, B, DefaultKey<B>, ResultHint<R>>,
  R = unknown,
>(
  this: RequireEveryPair<A, DefaultKey<A>, B, DefaultKey<B>, H>,
  a: A,
  b: B,
  table: CheckedPairTable<A, DefaultKey<A>, B, DefaultKey<B>, H, R>,
): PairResult<H, R>
/** `whenPair`, with one key named: `whenPair(shape, 'kind', act, {…})`. */
export function whenPair<
  A,
  X extends KeyFor<A, false> | object,
  Y extends [X] extends [KeyName] ? object : KeyFor<X, false>,
  H extends PairTable<
    A,
    FirstKeyAmong<A, X>,
    SecondValueAmong<X, Y>,
    SecondKeyAmong<X, Y>,
    ResultHint<R>
  >,
  R = unknown,
>(
  this: RequireEveryPair<A, FirstKeyAmong<A, X>, SecondValueAmong<X, Y>, SecondKeyAmong<X, Y>, H>,
  a: A,
  keyOrB: X,
  bOrKey: Y,
  table: CheckedPairTable<
    A,
    FirstKeyAmong<A, X>,
    SecondValueAmong<X, Y>,
    SecondKeyAmong<X, Y>,
    H,
    R
  >,
): PairResult<H, R>
/** `whenPair`, with both keys named: `whenPair(shape, 'kind', reply, 'status', {…})`. */
export function whenPair<
  A,
  KA extends KeyFor<A, false>,
  B,
  KB extends KeyFor<B, false>,
  H extends PairTable<A, KA, B, KB, ResultHint<R>>,
  R = unknown,
>(
  this: RequireEveryPair<A, KA, B, KB, H>,
  a: A,
  keyA: KA,
  b: B,
  keyB: KB,
  table: CheckedPairTable<A, KA, B, KB, H, R>,
): PairResult<H, R>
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
