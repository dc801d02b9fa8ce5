import {
  checkTag,
  type DefaultKey,
  findHandler,
  type TagKey,
  tagOf,
  UnhandledVariantError,
} from '@unions/core'
import type { CheckedPairs, ExhaustivePairs, PairOutcome, PairTable } from './pair-table.js'

// With one key, arguments `X` and `Y` are `a`'s key and `b`, or `b` and its key. One signature reads
// both, since two of the same length would report every mistake as "No overload matches this call".
type KeyA<A, X> = X extends string ? X : DefaultKey<A>
type ValueB<X, Y> = [X] extends [string] ? Y : X
type KeyB<X, Y> = [X] extends [string] ? DefaultKey<Y> : Y & string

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
  H extends PairTable<A, DefaultKey<A>, B, DefaultKey<B>, R>,
  R = unknown,
>(
  this: ExhaustivePairs<A, DefaultKey<A>, B, DefaultKey<B>, H>,
  a: A,
  b: B,
  table: CheckedPairs<A, DefaultKey<A>, B, DefaultKey<B>, H>,
): PairOutcome<H, R>
export function whenPair<
  A,
  X extends TagKey<A> | object,
  Y extends [X] extends [string] ? object : TagKey<X>,
  H extends PairTable<A, KeyA<A, X>, ValueB<X, Y>, KeyB<X, Y>, R>,
  R = unknown,
>(
  this: ExhaustivePairs<A, KeyA<A, X>, ValueB<X, Y>, KeyB<X, Y>, H>,
  a: A,
  keyOrB: X,
  bOrKey: Y,
  table: CheckedPairs<A, KeyA<A, X>, ValueB<X, Y>, KeyB<X, Y>, H>,
): PairOutcome<H, R>
export function whenPair<
  A,
  KA extends TagKey<A>,
  B,
  KB extends TagKey<B>,
  H extends PairTable<A, KA, B, KB, R>,
  R = unknown,
>(
  this: ExhaustivePairs<A, KA, B, KB, H>,
  a: A,
  keyA: KA,
  b: B,
  keyB: KB,
  table: CheckedPairs<A, KA, B, KB, H>,
): PairOutcome<H, R>
export function whenPair(a: unknown, ...rest: unknown[]): unknown {
  const table = rest.pop() as object
  const [b, keyB] = typeof rest[0] === 'string' ? rest.slice(1) : rest
  const tagA = checkTag(tagOf(a, rest[0] as string))
  const tagB = checkTag(tagOf(b, keyB as string))
  // Either the row for `a` or, if it has none, the table's `_`.
  const row = findHandler(table, tagA)
  if (!row) throw new UnhandledVariantError(a, tagA)
  const handler =
    typeof row === 'function' ? row : findHandler(row, tagB) || findHandler(table, '_')
  if (!handler) throw new UnhandledVariantError(b, tagB)
  return handler(a, b)
}
