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
export function assertIs<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>>,
  value: U | null | undefined,
  tag: W,
): asserts value is Extract<Found<U, DefaultKey<U>, W>, U>
export function assertIs<U, K extends TagKey<U>, const W extends Wanted<U, K>>(
  value: U | null | undefined,
  key: K,
  tag: W,
): asserts value is Extract<Found<U, K, W>, U>
export function assertIs(value: unknown, key: unknown, tag?: unknown): void {
  const found = tagOf(value, (tag === undefined ? tag : key) as string)
  const wanted = tag ?? key
  if (!tagMatches(found, wanted)) {
    throw TypeError(`Expected variant ${JSON.stringify(wanted)} but found ${JSON.stringify(found)}`)
  }
}
