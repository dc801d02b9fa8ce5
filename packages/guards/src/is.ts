import {
  type DefaultKey,
  type Found,
  type Keyed,
  type NotFound,
  type TagKey,
  type TagOf,
  tagMatches,
  tagOf,
  type Wanted,
} from '@unions/core'

/**
 * What a passed test proves. The compiler rules the same members out after a failed test, which is
 * wrong if `W` only might hold their tags. An optional property stops it from doing so.
 */
export type Proven<U, K extends string, W> = Extract<
  [Extract<TagOf<NotFound<U, K, W>, K>, TagOf<Found<U, K, W>, K>>] extends [never]
    ? Found<U, K, W>
    : Found<U, K, W> & { oneSided?: never },
  U
>

/**
 * Whether a value has a tag, or one of several. It narrows in both branches, compares with `===`,
 * and is false for `null` and `undefined`.
 *
 * @example
 * ```ts
 * const [result] = await Promise.allSettled([Promise.resolve(7)])
 * const value = is(result, 'status', 'fulfilled') ? result.value : 0
 * value // => 7
 * ```
 */
export function is<U, const W extends Wanted<U, DefaultKey<U>>>(
  this: Keyed<DefaultKey<U>>,
  value: U | null | undefined,
  tag: W,
): value is Proven<U, DefaultKey<U>, W>
export function is<U, K extends TagKey<U>, const W extends Wanted<U, K>>(
  value: U | null | undefined,
  key: K,
  tag: W,
): value is Proven<U, K, W>
export function is(value: unknown, key: unknown, tag?: unknown): boolean {
  return tagMatches(tagOf(value, (tag === undefined ? tag : key) as string), tag ?? key)
}
