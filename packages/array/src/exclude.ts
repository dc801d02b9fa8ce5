import {
  type DefaultKey,
  type Keyed,
  type NotFound,
  type TagKey,
  tagMatches,
  tagOf,
  type Wanted,
} from '@unions/core'

/**
 * The values that do not have a tag, or any of several, in order.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * exclude(results, 'ok').map((err) => err.data) // => ['late']
 * ```
 */
export function exclude<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>>,
  values: Iterable<U>,
  tag: W,
): NotFound<U, DefaultKey<U>, W>[]
export function exclude<U, K extends TagKey<U>, const W extends Wanted<U, K>>(
  values: Iterable<U>,
  key: K,
  tag: W,
): NotFound<U, K, W>[]
export function exclude(values: Iterable<unknown>, key: unknown, tag?: unknown): unknown[] {
  const others: unknown[] = []
  for (const value of values)
    if (!tagMatches(tagOf(value, (tag === undefined ? tag : key) as string), tag ?? key))
      others.push(value)
  return others
}
