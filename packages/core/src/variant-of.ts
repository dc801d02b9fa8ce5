import type { DefaultKey, Key } from './internal/unions/key.js'
import type { UncheckedVariantOf, UncheckedWithout } from './internal/unions/members.js'
import type { AnyTagOf } from './internal/unions/query.js'

/**
 * The members of `U` that have tag `T`. One that carries several tags is narrowed to those in `T`.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const door: VariantOf<Door, 'shut'> = { type: 'shut', locked: true }
 * ```
 */
export type VariantOf<
  U,
  T extends AnyTagOf<U, K>,
  K extends Key = DefaultKey<U>,
> = UncheckedVariantOf<U, T, K>

/**
 * The members of `U` that have a tag other than `T`.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const door: Without<Door, 'shut'> = { type: 'open' }
 * ```
 */
export type Without<U, T extends AnyTagOf<U, K>, K extends Key = DefaultKey<U>> = UncheckedWithout<
  U,
  T,
  K
>
