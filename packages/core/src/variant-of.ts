import type { DefaultKey } from './key.js'
import type { TagOf } from './tag-of.js'

/** Member `V` with only the tags `Kept`: itself if that is all of them, and `never` if none. */
export type Keep<V, K extends string, Kept> = [Kept] extends [never]
  ? never
  : [V[K & keyof V]] extends [Kept]
    ? V
    : V & { [P in K]: Kept }

/**
 * The members of `U` that have tag `T`. One that carries several tags is narrowed to those in `T`.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const door: VariantOf<Door, 'shut'> = { type: 'shut', locked: true }
 * ```
 */
export type VariantOf<U, T extends TagOf<U, K>, K extends string = DefaultKey<U>> = With<U, T, K>

/**
 * The members of `U` that have a tag other than `T`.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const door: Without<Door, 'shut'> = { type: 'open' }
 * ```
 */
export type Without<U, T extends TagOf<U, K>, K extends string = DefaultKey<U>> = Except<U, T, K>

/** `VariantOf` for a `T` that is checked elsewhere. */
export type With<U, T, K extends string> = U extends unknown
  ? Keep<U, K, U[K & keyof U] & T>
  : never

/** `Without` for a `T` that is checked elsewhere. */
export type Except<U, T, K extends string> = U extends unknown
  ? Keep<U, K, Exclude<U[K & keyof U], T>>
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
export type Singles<U, K extends string> = PerMember<U, K & keyof U>

type PerMember<U, K extends keyof U> = U extends unknown ? PerTag<U, K, U[K]> : never
type PerTag<V, K extends keyof V, T> = T extends unknown
  ? V[K] extends T
    ? V
    : V & { [P in K]: T }
  : never
