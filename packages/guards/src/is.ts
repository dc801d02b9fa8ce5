import { type DefaultKey, type Tag, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
  type GenericValue,
  type KeyFor,
  type KeyName,
  type ProbeValue,
  type RequireKey,
  type StepAside,
  type TagQuery,
  tagMatches,
  type WithKeysInferred,
  type WrongOverload,
} from '@unions/core/internal'
import type { ProvenByTag, ProvenOfGeneric } from './internal/proven.js'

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
export function is<U, const W extends TagQuery<U, DefaultKey<U>>>(
  this: RequireKey<DefaultKey<U>, unknown, U>,
  value: U | null | undefined,
  tag: W,
): value is ProvenByTag<U, DefaultKey<U>, W>
/** `is`, with the key named: `is(shape, 'kind', 'circle')`. */
export function is<U, K extends KeyFor<U>, const W extends TagQuery<U, K>>(
  value: U | null | undefined,
  key: K,
  tag: W,
): value is ProvenByTag<U, K, W>
/** `is`, for a value whose type is generic. */
export function is<
  V extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, DefaultKeyAmong<Keys>, W>,
>(
  value: WithKeysInferred<V, Keys> | ProvenOfGeneric<DefaultKeyAmong<Keys>, W>,
  tag: W,
  ...stepAside: StepAside<G>
): value is ProvenOfGeneric<DefaultKeyAmong<Keys>, W>
/** `is`, for a value whose type is generic, with the key named. */
export function is<
  V extends GenericValue<K>,
  K extends KeyName,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, K, W>,
>(
  value: V | ProvenOfGeneric<K, W>,
  key: K,
  tag: W,
  ...stepAside: StepAside<G>
): value is ProvenOfGeneric<K, W>
export function is(
  value: unknown,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): boolean {
  return args.length === 1
    ? tagMatches(tagOf(value), args[0])
    : tagMatches(tagOf(value, args[0]), args[1])
}
