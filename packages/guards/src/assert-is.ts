import { type DefaultKey, type Tag, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
  type FoundMembers,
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
import type { ProvenOfGeneric } from './internal/proven.js'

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
export function assertIs<U, const W extends TagQuery<U, DefaultKey<U>>>(
  this: RequireKey<DefaultKey<U>, unknown, U>,
  value: U | null | undefined,
  tag: W,
): asserts value is Extract<FoundMembers<U, DefaultKey<U>, W>, U>
/** `assertIs`, with the key named: `assertIs(shape, 'kind', 'circle')`. */
export function assertIs<U, K extends KeyFor<U>, const W extends TagQuery<U, K>>(
  value: U | null | undefined,
  key: K,
  tag: W,
): asserts value is Extract<FoundMembers<U, K, W>, U>
/** `assertIs`, for a value whose type is generic. */
export function assertIs<
  V extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, DefaultKeyAmong<Keys>, W>,
>(
  value: WithKeysInferred<V, Keys> | ProvenOfGeneric<DefaultKeyAmong<Keys>, W>,
  tag: W,
  ...stepAside: StepAside<G>
): asserts value is ProvenOfGeneric<DefaultKeyAmong<Keys>, W>
/** `assertIs`, for a value whose type is generic, with the key named. */
export function assertIs<
  V extends GenericValue<K>,
  K extends KeyName,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, K, W>,
>(
  value: V | ProvenOfGeneric<K, W>,
  key: K,
  tag: W,
  ...stepAside: StepAside<G>
): asserts value is ProvenOfGeneric<K, W>
export function assertIs(
  value: unknown,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): void {
  if (args.length === 1) assertTag(tagOf(value), args[0])
  else assertTag(tagOf(value, args[0]), args[1])
}

function assertTag(found: unknown, wanted: unknown): void {
  if (!tagMatches(found, wanted)) {
    throw TypeError(`Expected variant ${JSON.stringify(wanted)} but found ${JSON.stringify(found)}`)
  }
}
