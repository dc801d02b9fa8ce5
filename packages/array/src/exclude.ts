import { tagOf } from '@unions/core'
import {
  type DefaultKeyOf,
  type KeyArgument,
  type KeyName,
  type QueryFor,
  type RemainingValues,
  type RequireDefaultKey,
  type Resolved,
  tagMatches,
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
export function exclude<
  Value,
  const Query extends QueryFor<Value, DefaultKeyOf<Value, Now>, Query, Now>,
  Now = unknown,
>(
  this: RequireDefaultKey<Value, Now>,
  values: Iterable<Value>,
  tag: Query,
): RemainingValues<Value, DefaultKeyOf<Value, Now>, Query, Now>[]
/**
 * Leaves out the values that have the given tag. The tag is read from `key`:
 * `exclude(shapes, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function exclude<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  const Query extends QueryFor<Value, Key, Query, Now>,
  Now = unknown,
>(values: Iterable<Value>, key: Key, tag: Query): RemainingValues<Value, Key, Query, Now>[]
export function exclude(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): unknown[] {
  const [key, wanted] = args.length === 1 ? [undefined, args[0]] : args
  const others: unknown[] = []
  for (const value of values) if (!tagMatches(tagOf(value, key), wanted)) others.push(value)
  return others
}
