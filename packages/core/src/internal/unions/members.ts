// Picks members of a union by tag. These visit every member; `lookup.ts` has the quick way.

import type { Nullish } from '../../none.js'
import type { TagOf } from '../../tag-of.js'
import type { KeyName } from './key.js'
import type { LiteralOf, Tag } from './tag.js'

/** Member `V` with only the tags `Kept`: itself if that is all of them, and `never` if none. */
export type WithOnlyTags<V, K extends KeyName, Kept> = [Kept] extends [never]
  ? never
  : [V[K & keyof V]] extends [Kept]
    ? V
    : V & (undefined extends Kept ? { [P in K]?: Kept } : { [P in K]: Kept })

/** The tags in `Own` that can equal a `T`. An enum member is assignable to its literal. */
type TagsEqualTo<Own, T> = Own extends LiteralOf<T> ? Own : Own & T

/** `VariantOf`, for a `T` that is checked elsewhere. */
export type MembersWithTag<U, T, K extends KeyName> = U extends unknown
  ? WithOnlyTags<U, K, TagsEqualTo<U[K & keyof U], T>>
  : never

/** `Without`, for a `T` that is checked elsewhere. */
export type MembersWithoutTag<U, T, K extends KeyName> = U extends Nullish
  ? U
  : WithOnlyTags<U, K, Exclude<U[K & keyof U], LiteralOf<T>>>

/** Whether every value of `U` has a tag. */
export type IsAlwaysTagged<U, K extends KeyName> = [U] extends [{ [P in K]: Tag }] ? true : false

/**
 * The values of `U` that have a tag.
 *
 * @example
 * ```ts
 * const light: Tagged<{ type: 'on' } | { type?: undefined } | null, 'type'> = { type: 'on' }
 * ```
 */
export type TaggedMembers<U, K extends KeyName> =
  IsAlwaysTagged<U, K> extends true ? U : EachTagged<U, K>
type EachTagged<U, K extends KeyName> = U extends Nullish
  ? never
  : WithOnlyTags<U, K, Exclude<U[K & keyof U], Nullish>>

/** The values of `U` that have no tag. */
export type UntaggedMembers<U, K extends KeyName> =
  IsAlwaysTagged<U, K> extends true ? never : EachUntagged<U, K>
type EachUntagged<U, K extends KeyName> = U extends Nullish
  ? U
  : WithOnlyTags<U, K, Extract<U[K & keyof U], Nullish>>

/**
 * The tags of `U`, leaving aside the values that have none. It is conditional so that the compiler
 * keeps the result: `keyof` a union visits every member, each time.
 */
export type TagsIn<U, K extends KeyName> = [U] extends [unknown]
  ? TagOf<TaggedMembers<U, K>, K>
  : never

/**
 * `U`, with each member that carries several tags split into one member per tag.
 *
 * @example
 * ```ts
 * // { type: 'up' | 'down' } becomes two members, one with each tag.
 * const key: Singles<{ type: 'up' | 'down' }, 'type'> = { type: 'up' }
 * ```
 */
export type OneMemberPerTag<U, K extends KeyName> = SplitEachMember<U, K & keyof U>

type SplitEachMember<U, K extends keyof U> = U extends unknown ? SplitMember<U, K, U[K]> : never
type SplitMember<V, K extends keyof V, T> = T extends unknown
  ? V[K] extends T
    ? V
    : V & { [P in K]: T }
  : never
