import { tagOf } from '@unions/core'
import {
  type DefaultKeyOf,
  type FoundValues,
  type KeyArgument,
  type KeyName,
  type QueryFor,
  type RemainingValues,
  type RequireDefaultKey,
  type Resolved,
  tagMatches,
} from '@unions/core/internal'

/**
 * Separates the values that have the given tag from the others.
 *
 * @param values - An array, or any other iterable.
 * @param tag - One tag, or an array of tags.
 * @returns Two new arrays, in order and narrowed: what `filter` would give, and what `exclude`
 *   would.
 * @example
 * ```ts
 * import { split } from '@unions/array'
 * import { venum } from '@unions/core'
 *
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * const [oks, others] = split(results, 'ok')
 * oks.map((ok) => ok.data) // => [1, 2]
 * others.map((err) => err.data) // => ['late']
 * ```
 */
export function split<
  Value,
  const Query extends QueryFor<Value, DefaultKeyOf<Value, Now>, Query, Now>,
  Now = unknown,
>(
  this: RequireDefaultKey<Value, Now>,
  values: Iterable<Value>,
  tag: Query,
): [
  FoundValues<Value, DefaultKeyOf<Value, Now>, Query, Now>[],
  RemainingValues<Value, DefaultKeyOf<Value, Now>, Query, Now>[],
]
/**
 * Separates the values that have the given tag from the others. The tag is read from `key`:
 * `split(shapes, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function split<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  const Query extends QueryFor<Value, Key, Query, Now>,
  Now = unknown,
>(
  values: Iterable<Value>,
  key: Key,
  tag: Query,
): [FoundValues<Value, Key, Query, Now>[], RemainingValues<Value, Key, Query, Now>[]]
export function split(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): unknown[] {
  const [key, wanted] = args.length === 1 ? [undefined, args[0]] : args
  const found: unknown[] = []
  const others: unknown[] = []
  for (const value of values) {
    const half = tagMatches(tagOf(value, key), wanted) ? found : others
    half.push(value)
  }
  return [found, others]
}
