import {
  type DefaultKey,
  type Found,
  type Generic,
  type Key,
  type Keyed,
  type KeyFor,
  type Tag,
  tagMatches,
  tagOf,
  type Wanted,
} from '@unions/core'

/**
 * The values that have a tag, or one of several, in order.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * filter(results, 'ok').map((ok) => ok.data) // => [1, 2]
 * ```
 */
export function filter<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>, unknown, U>,
  values: Iterable<U>,
  tag: W,
): Found<U, DefaultKey<U>, W>[]
/** `filter`, with the key named: `filter(shapes, 'kind', 'circle')`. */
export function filter<U, K extends KeyFor<U>, const W extends Wanted<U, K>>(
  values: Iterable<U>,
  key: K,
  tag: W,
): Found<U, K, W>[]
/** `filter`, for a value whose type is generic. */
export function filter<
  V extends Generic.Value<Generic.KeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, Generic.KeyAmong<Keys>, W>,
>(
  values: Iterable<Generic.WithKeys<V, Keys>>,
  tag: W,
  ...generic: Generic.Only<G>
): Generic.Found<V, Generic.KeyAmong<Keys>, W>[]
/** `filter`, for a value whose type is generic, with the key named. */
export function filter<
  V extends Generic.Value<K>,
  K extends Key,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, K, W>,
>(values: Iterable<V>, key: K, tag: W, ...generic: Generic.Only<G>): Generic.Found<V, K, W>[]
export function filter(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: Key | undefined, tag: unknown]
): unknown[] {
  return args.length === 1
    ? filterKeyed(values, undefined, args[0])
    : filterKeyed(values, args[0], args[1])
}

function filterKeyed(values: Iterable<unknown>, key: Key | undefined, wanted: unknown): unknown[] {
  const found: unknown[] = []
  for (const value of values) if (tagMatches(tagOf(value, key), wanted)) found.push(value)
  return found
}
