import type { IsOpen, Tag } from './key.js'
import type { TagOf } from './tag-of.js'
import type { Except, With } from './variant-of.js'

/**
 * What a function can be asked to look for: one tag of `U`, or an array of them.
 *
 * @example
 * ```ts
 * const wanted: Wanted<{ type: 'on' } | { type: 'off' }, 'type'> = ['on', 'off']
 * ```
 */
// The condition always holds. It makes an error list the tags, and not this name.
export type Wanted<U, K extends string> = [U] extends [unknown]
  ? (Tag & TagOf<U, K>) | readonly TagOf<U, K>[]
  : never

/** The tags that `W` may hold. */
type Possible<W> = W extends readonly (infer T)[] ? T : W

/** `T` if it is one literal. A variable of type `'a' | 'b'` or `string` is sure to be neither. */
type Single<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? IsOpen<T> extends true
      ? never
      : T
    : never
  : never

/** The tags that `W` is sure to hold. An array that is no tuple may be empty. */
type Certain<W, All = W> = W extends readonly unknown[]
  ? [All] extends [W]
    ? number extends W['length']
      ? never
      : { [I in keyof W]: Single<W[I]> }[number]
    : never
  : Single<W, All>

/**
 * The members of `U` that a search for `W` can find.
 *
 * @example
 * ```ts
 * const found: Found<{ type: 'on' } | { type: 'off' }, 'type', ['on']> = { type: 'on' }
 * ```
 */
export type Found<U, K extends string, W> = With<U, Possible<W>, K>

/**
 * The members of `U` that a search for `W` can leave behind. Only tags that `W` is sure to hold are
 * ruled out.
 *
 * @example
 * ```ts
 * const left: NotFound<{ type: 'on' } | { type: 'off' }, 'type', ['on']> = { type: 'off' }
 * ```
 */
export type NotFound<U, K extends string, W> = Except<U, Certain<W>, K>

/**
 * Whether a tag is `wanted`, or is in the array `wanted`. Compares with `===`.
 *
 * @example
 * ```ts
 * tagMatches('ok', ['ok', 'cached']) // => true
 * tagMatches(0, '0') // => false
 * ```
 */
export function tagMatches(tag: unknown, wanted: unknown): boolean {
  // `includes` would find `NaN`, which `===` does not.
  return Array.isArray(wanted) ? wanted.indexOf(tag) >= 0 : tag === wanted
}
