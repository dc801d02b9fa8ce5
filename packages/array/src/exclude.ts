import { type DefaultKey, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
  type GenericOthers,
  type GenericQuery,
  type GenericValue,
  type KeyArgument,
  type KeyName,
  type OtherMembers,
  type ProbeValue,
  type RequireKey,
  type StepAside,
  type TagQuery,
  tagMatches,
  type WithKeysInferred,
  type WrongOverload,
} from '@unions/core/internal'

/**
 * Leaves out the values that have the given tag.
 *
 * @param values - An array, or any other iterable.
 * @param tag - One tag, or an array of tags.
 * @returns A new array of the other values, in order and narrowed. Values with no tag are kept.
 * @example
 * ```ts
 * import { exclude } from '@unions/array'
 * import { venum } from '@unions/core'
 *
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * exclude(results, 'ok').map((err) => err.data) // => ['late']
 * ```
 */
export function exclude<Union, const Query extends TagQuery<Union, DefaultKey<Union>>>(
  this: RequireKey<DefaultKey<Union>, unknown, Union>,
  values: Iterable<Union>,
  tag: Query,
): OtherMembers<Union, DefaultKey<Union>, Query>[]
/**
 * Leaves out the values that have the given tag. The tag is read from `key`:
 * `exclude(shapes, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function exclude<
  Union,
  Key extends KeyArgument<Union, Key>,
  const Query extends TagQuery<Union, Key>,
>(values: Iterable<Union>, key: Key, tag: Query): OtherMembers<Union, Key, Query>[]
/** `exclude`, for a value whose type is generic. */
export function exclude<
  Value extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const Query extends GenericQuery<Value>,
  Now = unknown,
  Probe extends WrongOverload = ProbeValue<Value, DefaultKeyAmong<Keys>, Query, Now>,
>(
  values: Iterable<WithKeysInferred<Value, Keys>>,
  tag: Query,
  ...stepAside: StepAside<Probe>
): GenericOthers<Value, DefaultKeyAmong<Keys>, Query>[]
/** `exclude`, for a value whose type is generic, with the key named. */
export function exclude<
  Value extends GenericValue<Key>,
  Key extends KeyName,
  const Query extends GenericQuery<Value>,
  Now = unknown,
  Probe extends WrongOverload = ProbeValue<Value, Key, Query, Now>,
>(
  values: Iterable<Value>,
  key: Key,
  tag: Query,
  ...stepAside: StepAside<Probe>
): GenericOthers<Value, Key, Query>[]
export function exclude(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): unknown[] {
  return args.length === 1
    ? excludeKeyed(values, undefined, args[0])
    : excludeKeyed(values, args[0], args[1])
}

function excludeKeyed(
  values: Iterable<unknown>,
  key: KeyName | undefined,
  wanted: unknown,
): unknown[] {
  const others: unknown[] = []
  for (const value of values) if (!tagMatches(tagOf(value, key), wanted)) others.push(value)
  return others
}
