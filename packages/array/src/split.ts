import {
  type DefaultKey,
  type Found,
  type Keyed,
  type NotFound,
  type TagKey,
  tagMatches,
  tagOf,
  type Wanted,
} from '@unions/core'

/**
 * The values that have a tag, or one of several, and then the others, each in order.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * const [oks, others] = split(results, 'ok')
 * oks.map((ok) => ok.data) // => [1, 2]
 * others.map((err) => err.data) // => ['late']
 * ```
 */
export function split<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>>,
  values: Iterable<U>,
  tag: W,
): [Found<U, DefaultKey<U>, W>[], NotFound<U, DefaultKey<U>, W>[]]
export function split<U, K extends TagKey<U>, const W extends Wanted<U, K>>(
  values: Iterable<U>,
  key: K,
  tag: W,
): [Found<U, K, W>[], NotFound<U, K, W>[]]
export function split(values: Iterable<unknown>, key: unknown, tag?: unknown): unknown[] {
  const found: unknown[] = []
  const others: unknown[] = []
  for (const value of values) {
    const half = tagMatches(tagOf(value, (tag === undefined ? tag : key) as string), tag ?? key)
      ? found
      : others
    half.push(value)
  }
  return [found, others]
}
