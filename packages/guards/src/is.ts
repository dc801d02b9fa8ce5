import { type DefaultKey, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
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
import type { ProvenByTag, ProvenOfGeneric } from './internal/proven.js'

/**
 * Tests whether a value has the given tag, and narrows it in both branches.
 *
 * @param value - A value of any union, or `null` or `undefined`.
 * @param tag - One tag, or an array of tags. They are compared with `===`.
 * @returns Whether the value has one of the tags. It is `false` for a value with no tag.
 * @remarks
 * - If the tag is in a variable of type `'a' | 'b'` or `Tag[]`, a passed test adds a marker to the
 *   value's type: an optional property `oneSided`, which no value has. To avoid it, compare the tag
 *   yourself: `door.type === tag`, or `tags.includes(door.type)`.
 * - With that marker, the value is not assignable to `Record<string, string>`:
 *   `'oneSided' is incompatible with index signature`. And where a second such test fails, it has
 *   the type `never`, though that code can run.
 * @example
 * ```ts
 * import { is } from '@unions/guards'
 *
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
/**
 * Tests whether a value has the given tag. The tag is read from `key`:
 * `is(shape, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function is<
  Union,
  Key extends KeyArgument<Union, Key>,
  const Query extends TagQuery<Union, Key>,
>(value: Union | null | undefined, key: Key, tag: Query): value is ProvenByTag<Union, Key, Query>
/** `is`, for a value whose type is generic. */
export function is<
  Value extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const Query extends GenericQuery<Value>,
  Now = unknown,
  Probe extends WrongOverload = ProbeValue<Value, DefaultKeyAmong<Keys>, Query, Now>,
>(
  value: WithKeysInferred<Value, Keys> | ProvenOfGeneric<DefaultKeyAmong<Keys>, Query>,
  tag: Query,
  ...stepAside: StepAside<Probe>
): value is ProvenOfGeneric<DefaultKeyAmong<Keys>, Query>
/** `is`, for a value whose type is generic, with the key named. */
export function is<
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
): value is ProvenOfGeneric<Key, Query>
export function is(
  value: unknown,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): boolean {
  return args.length === 1
    ? tagMatches(tagOf(value), args[0])
    : tagMatches(tagOf(value, args[0]), args[1])
}
