import { type DefaultKey, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
  type FoundMembers,
  type GenericQuery,
  type GenericValue,
  type KeyArgument,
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
 * Throws unless a value has the given tag. The value is narrowed in the code that follows.
 *
 * @param value - A value of any union, or `null` or `undefined`.
 * @param tag - One tag, or an array of tags.
 * @returns Nothing.
 * @throws `TypeError` if the value has another tag, or none. The message names both:
 *   `Expected variant "a" but found "b"`.
 * @example
 * ```ts
 * import { assertIs } from '@unions/guards'
 *
 * const [result] = await Promise.allSettled([Promise.resolve(7)])
 * assertIs(result, 'status', 'fulfilled')
 * result.value // => 7
 * ```
 */
export function assertIs<Union, const Query extends TagQuery<Union, DefaultKey<Union>>>(
  this: RequireKey<DefaultKey<Union>, unknown, Union>,
  value: Union | null | undefined,
  tag: Query,
): asserts value is Extract<FoundMembers<Union, DefaultKey<Union>, Query>, Union>
/**
 * Throws unless a value has the given tag. The tag is read from `key`:
 * `assertIs(shape, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function assertIs<
  Union,
  Key extends KeyArgument<Union, Key>,
  const Query extends TagQuery<Union, Key>,
>(
  value: Union | null | undefined,
  key: Key,
  tag: Query,
): asserts value is Extract<FoundMembers<Union, Key, Query>, Union>
/** `assertIs`, for a value whose type is generic. */
export function assertIs<
  Value extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const Query extends GenericQuery<Value>,
  Now = unknown,
  Probe extends WrongOverload = ProbeValue<Value, DefaultKeyAmong<Keys>, Query, Now>,
>(
  value: WithKeysInferred<Value, Keys> | ProvenOfGeneric<DefaultKeyAmong<Keys>, Query>,
  tag: Query,
  ...stepAside: StepAside<Probe>
): asserts value is ProvenOfGeneric<DefaultKeyAmong<Keys>, Query>
/** `assertIs`, for a value whose type is generic, with the key named. */
export function assertIs<
  Value extends GenericValue<Key>,
  Key extends KeyName,
  const Query extends GenericQuery<Value>,
  Now = unknown,
  Probe extends WrongOverload = ProbeValue<Value, Key, Query, Now>,
>(
  value: Value | ProvenOfGeneric<Key, Query>,
  key: Key,
  tag: Query,
  ...stepAside: StepAside<Probe>
): asserts value is ProvenOfGeneric<Key, Query>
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
