import {
  type DefaultKey,
  type Found,
  type Keyed,
  type TagKey,
  tagMatches,
  tagOf,
  type Wanted,
} from '@unions/core'

/**
 * The values that have a tag, or one of several, in order.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * filter(results, 'ok').map((ok) => ok.data) // => [1, 2]
 * ```
 */
export function filter<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>>,
  values: Iterable<U>,
  tag: W,
): Found<U, DefaultKey<U>, W>[]
export function filter<U, K extends TagKey<U>, const W extends Wanted<U, K>>(
  values: Iterable<U>,
  key: K,
  tag: W,
): Found<U, K, W>[]
export function filter(values: Iterable<unknown>, key: unknown, tag?: unknown): unknown[] {
  const found: unknown[] = []
  for (const value of values)
    if (tagMatches(tagOf(value, (tag === undefined ? tag : key) as string), tag ?? key))
      found.push(value)
  return found
}
