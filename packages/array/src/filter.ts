import { tagOf } from '@unions/core'
import {
  type DefaultKeyOf,
  type FoundValues,
  type KeyArgument,
  type KeyName,
  type QueryFor,
  type RequireDefaultKey,
  type Resolved,
  tagMatches,
} from '@unions/core/internal'

/**
 * Keeps the values that have the given tag.
 *
 * @param values - An array, or any other iterable.
 * @param tag - One tag, or an array of tags.
 * @returns A new array of those values, in order and narrowed.
 * @example
 * ```ts
 * import { filter } from '@unions/array'
 * import { venum } from '@unions/core'
 *
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * filter(results, 'ok').map((ok) => ok.data) // => [1, 2]
 * ```
 */
export function filter<
  Value,
  const Query extends QueryFor<Value, DefaultKeyOf<Value, Now>, Query, Now>,
  Now = unknown,
>(
  this: RequireDefaultKey<Value, Now>,
  values: Iterable<Value>,
  tag: Query,
): FoundValues<Value, DefaultKeyOf<Value, Now>, Query, Now>[]
/**
 * Keeps the values that have the given tag. The tag is read from `key`:
 * `filter(shapes, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function filter<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  const Query extends QueryFor<Value, Key, Query, Now>,
  Now = unknown,
>(values: Iterable<Value>, key: Key, tag: Query): FoundValues<Value, Key, Query, Now>[]
export function filter(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): unknown[] {
  const [key, wanted] = args.length === 1 ? [undefined, args[0]] : args
  const found: unknown[] = []
  for (const value of values) if (tagMatches(tagOf(value, key), wanted)) found.push(value)
  return found
}
