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
export function is<Union, const Query extends TagQuery<Union, DefaultKey<Union>>>(
  this: RequireKey<DefaultKey<Union>, unknown, Union>,
  value: Union | null | undefined,
  tag: Query,
): value is ProvenByTag<Union, DefaultKey<Union>, Query>
/** `is`, with the key named: `is(shape, 'kind', 'circle')`. */
export function is<Union, Key extends KeyFor<Union>, const Query extends TagQuery<Union, Key>>(
  value: Union | null | undefined,
  key: Key,
  tag: Query,
): value is ProvenByTag<Union, Key, Query>
/** `is`, for a value whose type is generic. */
export function is<
  Value extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const Query extends Tag | readonly Tag[],
  Probe extends WrongOverload = ProbeValue<Value, DefaultKeyAmong<Keys>, Query>,
>(
  value: WithKeysInferred<Value, Keys> | ProvenOfGeneric<DefaultKeyAmong<Keys>, Query>,
  tag: Query,
  ...stepAside: StepAside<Probe>
): value is ProvenOfGeneric<DefaultKeyAmong<Keys>, Query>
/** `is`, for a value whose type is generic, with the key named. */
export function is<
  Value extends GenericValue<Key>,
  Key extends KeyName,
  const Query extends Tag | readonly Tag[],
  Probe extends WrongOverload = ProbeValue<Value, Key, Query>,
>(
  value: Value | ProvenOfGeneric<Key, Query>,
  key: Key,
  tag: Query,
  ...stepAside: StepAside<Probe>
): value is ProvenOfGeneric<Key, Query>
export function is(
  value: unknown,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): boolean {
  return args.length === 1
    ? tagMatches(tagOf(value), args[0])
    : tagMatches(tagOf(value, args[0]), args[1])
}
