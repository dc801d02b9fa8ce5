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
import type { Claim } from './proven.js'

/**
 * Narrows a value to a tag, or one of several.
 *
 * @throws `TypeError` that names the tag wanted and the tag found.
 * @example
 * ```ts
 * const [result] = await Promise.allSettled([Promise.resolve(7)])
 * assertIs(result, 'status', 'fulfilled')
 * result.value // => 7
 * ```
 */
export function assertIs<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>, unknown, U>,
  value: U | null | undefined,
  tag: W,
): asserts value is Extract<Found<U, DefaultKey<U>, W>, U>
/** `assertIs`, with the key named: `assertIs(shape, 'kind', 'circle')`. */
export function assertIs<U, K extends KeyFor<U>, const W extends Wanted<U, K>>(
  value: U | null | undefined,
  key: K,
  tag: W,
): asserts value is Extract<Found<U, K, W>, U>
/** `assertIs`, for a value whose type is generic. */
export function assertIs<
  V extends Generic.Value<Generic.KeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, Generic.KeyAmong<Keys>, W>,
>(
  value: Generic.WithKeys<V, Keys> | Claim<Generic.KeyAmong<Keys>, W>,
  tag: W,
  ...generic: Generic.Only<G>
): asserts value is Claim<Generic.KeyAmong<Keys>, W>
/** `assertIs`, for a value whose type is generic, with the key named. */
export function assertIs<
  V extends Generic.Value<K>,
  K extends Key,
  const W extends Tag | readonly Tag[],
  G extends Generic.Test = Generic.Examine<V, K, W>,
>(value: V | Claim<K, W>, key: K, tag: W, ...generic: Generic.Only<G>): asserts value is Claim<K, W>
export function assertIs(
  value: unknown,
  ...args: [tag: unknown] | [key: Key | undefined, tag: unknown]
): void {
  if (args.length === 1) assertTag(tagOf(value), args[0])
  else assertTag(tagOf(value, args[0]), args[1])
}

function assertTag(found: unknown, wanted: unknown): void {
  if (!tagMatches(found, wanted)) {
    throw TypeError(`Expected variant ${JSON.stringify(wanted)} but found ${JSON.stringify(found)}`)
  }
}
