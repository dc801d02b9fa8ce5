import {
  type DefaultKey,
  type Found,
  type Generic,
  type Key,
  type Keyed,
  type KeyFor,
  type NotFound,
  type Tag,
  tagMatches,
  tagOf,
  type Wanted,
} from '@unions/core'

/**
 * The values that have a tag, or one of several, and then the others, each in order.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * const [oks, others] = split(results, 'ok')
 * oks.map((ok) => ok.data) // => [1, 2]
 * others.map((err) => err.data) // => ['late']
 * ```
 */
export function split<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>, unknown, U>,
  values: Iterable<U>,
  tag: W,
): [Found<U, DefaultKey<U>, W>[], NotFound<U, DefaultKey<U>, W>[]]
/** `split`, with the key named: `split(shapes, 'kind', 'circle')`. */
export function split<U, K extends KeyFor<U>, const W extends Wanted<U, K>>(
  values: Iterable<U>,
  key: K,
  tag: W,
): [Found<U, K, W>[], NotFound<U, K, W>[]]
/** `split`, for a value whose type is generic. */
export function split<
  V extends Generic.Value<Generic.KeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, Generic.KeyAmong<Keys>, W>,
>(
  values: Iterable<Generic.WithKeys<V, Keys>>,
  tag: W,
  ...generic: Generic.Only<G>
): [Generic.Found<V, Generic.KeyAmong<Keys>, W>[], Generic.NotFound<V, Generic.KeyAmong<Keys>, W>[]]
/** `split`, for a value whose type is generic, with the key named. */
export function split<
  V extends Generic.Value<K>,
  K extends Key,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, K, W>,
>(
  values: Iterable<V>,
  key: K,
  tag: W,
  ...generic: Generic.Only<G>
): [Generic.Found<V, K, W>[], Generic.NotFound<V, K, W>[]]
export function split(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: Key | undefined, tag: unknown]
): unknown[] {
  return args.length === 1
    ? splitKeyed(values, undefined, args[0])
    : splitKeyed(values, args[0], args[1])
}

function splitKeyed(values: Iterable<unknown>, key: Key | undefined, wanted: unknown): unknown[] {
  const found: unknown[] = []
  const others: unknown[] = []
  for (const value of values) {
    const half = tagMatches(tagOf(value, key), wanted) ? found : others
    half.push(value)
  }
  return [found, others]
}
