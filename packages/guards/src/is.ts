import {
  type DefaultKey,
  type Generic,
  type Key,
  type Keyed,
  type KeyFor,
  type Tag,
  tagMatches,
  tagOf,
  type Wanted,
} from '@unions/core'
import type { Claim, Proven } from './proven.js'

/**
 * Whether a value has a tag, or one of several. It narrows in both branches, compares with `===`,
 * and is false for `null` and `undefined`.
 *
 * @example
 * ```ts
 * const [result] = await Promise.allSettled([Promise.resolve(7)])
 * const value = is(result, 'status', 'fulfilled') ? result.value : 0
 * value // => 7
 * ```
 */
export function is<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>, unknown, U>,
  value: U | null | undefined,
  tag: W,
): value is Proven<U, DefaultKey<U>, W>
/** `is`, with the key named: `is(shape, 'kind', 'circle')`. */
export function is<U, K extends KeyFor<U>, const W extends Wanted<U, K>>(
  value: U | null | undefined,
  key: K,
  tag: W,
): value is Proven<U, K, W>
/** `is`, for a value whose type is generic. */
export function is<
  V extends Generic.Value<Generic.KeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, Generic.KeyAmong<Keys>, W>,
>(
  value: Generic.WithKeys<V, Keys> | Claim<Generic.KeyAmong<Keys>, W>,
  tag: W,
  ...generic: Generic.Only<G>
): value is Claim<Generic.KeyAmong<Keys>, W>
/** `is`, for a value whose type is generic, with the key named. */
export function is<
  V extends Generic.Value<K>,
  K extends Key,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, K, W>,
>(value: V | Claim<K, W>, key: K, tag: W, ...generic: Generic.Only<G>): value is Claim<K, W>
export function is(
  value: unknown,
  ...args: [tag: unknown] | [key: Key | undefined, tag: unknown]
): boolean {
  return args.length === 1
    ? tagMatches(tagOf(value), args[0])
    : tagMatches(tagOf(value, args[0]), args[1])
}
