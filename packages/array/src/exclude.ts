import {
  type DefaultKey,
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
 * The values that do not have a tag, or any of several, in order.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * exclude(results, 'ok').map((err) => err.data) // => ['late']
 * ```
 */
export function exclude<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>, unknown, U>,
  values: Iterable<U>,
  tag: W,
): NotFound<U, DefaultKey<U>, W>[]
/** `exclude`, with the key named: `exclude(shapes, 'kind', 'circle')`. */
export function exclude<U, K extends KeyFor<U>, const W extends Wanted<U, K>>(
  values: Iterable<U>,
  key: K,
  tag: W,
): NotFound<U, K, W>[]
/** `exclude`, for a value whose type is generic. */
export function exclude<
  V extends Generic.Value<Generic.KeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, Generic.KeyAmong<Keys>, W>,
>(
  values: Iterable<Generic.WithKeys<V, Keys>>,
  tag: W,
  ...generic: Generic.Only<G>
): Generic.NotFound<V, Generic.KeyAmong<Keys>, W>[]
/** `exclude`, for a value whose type is generic, with the key named. */
export function exclude<
  V extends Generic.Value<K>,
  K extends Key,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, K, W>,
>(values: Iterable<V>, key: K, tag: W, ...generic: Generic.Only<G>): Generic.NotFound<V, K, W>[]
export function exclude(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: Key | undefined, tag: unknown]
): unknown[] {
  return args.length === 1
    ? excludeKeyed(values, undefined, args[0])
    : excludeKeyed(values, args[0], args[1])
}

function excludeKeyed(values: Iterable<unknown>, key: Key | undefined, wanted: unknown): unknown[] {
  const others: unknown[] = []
  for (const value of values) if (!tagMatches(tagOf(value, key), wanted)) others.push(value)
  return others
}
