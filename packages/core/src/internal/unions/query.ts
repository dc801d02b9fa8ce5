// What a search for one tag, or for an array of them, may ask and can find.

import type { TagOf } from '../../tag-of.js'
import type { Rest } from '../tables/names.js'
import type { Key } from './key.js'
import type { Candidates, IsIndexed } from './lookup.js'
import type { Tagged, Tags, UncheckedVariantOf, UncheckedWithout } from './members.js'
import type { IsOpen, Label, Plain, Tag } from './tag.js'

/** Literals are plain already, and one comparison of the whole union shows that. */
type Spellings<T> = [Label<T>] extends [T] ? T : T | Plain<T>

/** The tags of `U`, as they are declared and as plain literals. */
export type AnyTagOf<U, K extends Key> = TagOf<U, K> | Spellings<Tags<U, K>>

/**
 * What a function can be asked to look for: one tag of `U`, or an array of them.
 *
 * @example
 * ```ts
 * const wanted: Wanted<{ type: 'on' } | { type: 'off' }, 'type'> = ['on', 'off']
 * ```
 */
// The condition always holds. It makes an error list the tags, and not this name.
export type Wanted<U, K extends Key> = [U] extends [unknown]
  ? (Tag & AnyTagOf<U, K>) | readonly (Tag & AnyTagOf<U, K>)[]
  : never

/**
 * The tags that `W` may hold.
 *
 * @example
 * ```ts
 * const tag: Possible<('on' | 'off')[]> = 'on'
 * ```
 */
export type Possible<W> = W extends readonly (infer T)[] ? T : W

/** `T` if it is one literal. A variable of type `'a' | 'b'` or `string` is sure to be neither. */
type Single<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? IsOpen<Plain<T>> extends true
      ? never
      : T
    : never
  : never

/**
 * The tags that `W` is sure to hold. An array that is no tuple may be empty.
 *
 * @example
 * ```ts
 * const tag: Certain<['on', 'off' | 'dim']> = 'on'
 * ```
 */
export type Certain<W> = EachCertain<W, W>
type EachCertain<W, All> = W extends readonly unknown[]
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
export type Found<U, K extends Key, W> = UncheckedVariantOf<
  Candidates<Tagged<U, K>, K, Possible<W>>,
  Possible<W>,
  K
>

/**
 * The members of `U` that a search for `W` can leave behind. Only tags that `W` is sure to hold are
 * ruled out.
 *
 * @example
 * ```ts
 * const left: NotFound<{ type: 'on' } | { type: 'off' }, 'type', ['on']> = { type: 'off' }
 * ```
 */
export type NotFound<U, K extends Key, W> =
  IsNamedExactly<U, K, Certain<W>> extends true
    ? Rest<U, K, Label<Certain<W>>>
    : UncheckedWithout<U, Certain<W>, K>

/** Whether the index can stand in for `===`, which tells `1` from `'1'`. */
type IsNamedExactly<U, K extends Key, T> = [U] extends [{ [P in K]: string }]
  ? [T] extends [string]
    ? IsIndexed<U, K>
    : false
  : [U] extends [{ [P in K]: number }]
    ? [T] extends [number]
      ? IsIndexed<U, K>
      : false
    : false
