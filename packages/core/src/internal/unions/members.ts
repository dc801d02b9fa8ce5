// Picks members of a union by tag. These visit every member; `lookup.ts` has the quick way.

import type { Nullish } from '../../none.js'
import type { TagOf } from '../../tag-of.js'
import type { Key } from './key.js'
import type { Plain, Tag } from './tag.js'

/** Member `V` with only the tags `Kept`: itself if that is all of them, and `never` if none. */
export type Keep<V, K extends Key, Kept> = [Kept] extends [never]
  ? never
  : [V[K & keyof V]] extends [Kept]
    ? V
    : V & (undefined extends Kept ? { [P in K]?: Kept } : { [P in K]: Kept })

/** The tags in `Own` that can equal a `T`. An enum member is assignable to its literal. */
type Among<Own, T> = Own extends Plain<T> ? Own : Own & T

/** `VariantOf`, for a `T` that is checked elsewhere. */
export type UncheckedVariantOf<U, T, K extends Key> = U extends unknown
  ? Keep<U, K, Among<U[K & keyof U], T>>
  : never

/** `Without`, for a `T` that is checked elsewhere. */
export type UncheckedWithout<U, T, K extends Key> = U extends Nullish
  ? U
  : Keep<U, K, Exclude<U[K & keyof U], Plain<T>>>

/** Whether every value of `U` has a tag. */
export type IsTagged<U, K extends Key> = [U] extends [{ [P in K]: Tag }] ? true : false

/**
 * The values of `U` that have a tag.
 *
 * @example
 * ```ts
 * const light: Tagged<{ type: 'on' } | { type?: undefined } | null, 'type'> = { type: 'on' }
 * ```
 */
export type Tagged<U, K extends Key> = IsTagged<U, K> extends true ? U : EachTagged<U, K>
type EachTagged<U, K extends Key> = U extends Nullish
  ? never
  : Keep<U, K, Exclude<U[K & keyof U], Nullish>>

/** The values of `U` that have no tag. */
export type Untagged<U, K extends Key> = IsTagged<U, K> extends true ? never : EachUntagged<U, K>
type EachUntagged<U, K extends Key> = U extends Nullish
  ? U
  : Keep<U, K, Extract<U[K & keyof U], Nullish>>

/**
 * The tags of `U`, leaving aside the values that have none. It is conditional so that the compiler
 * keeps the result: `keyof` a union visits every member, each time.
 */
export type Tags<U, K extends Key> = [U] extends [unknown] ? TagOf<Tagged<U, K>, K> : never

/**
 * `U`, with each member that carries several tags split into one member per tag.
 *
 * @example
 * ```ts
 * // { type: 'up' | 'down' } becomes two members, one with each tag.
 * const key: Singles<{ type: 'up' | 'down' }, 'type'> = { type: 'up' }
 * ```
 */
export type Singles<U, K extends Key> = PerMember<U, K & keyof U>

type PerMember<U, K extends keyof U> = U extends unknown ? PerTag<U, K, U[K]> : never
type PerTag<V, K extends keyof V, T> = T extends unknown
  ? V[K] extends T
    ? V
    : V & { [P in K]: T }
  : never
