import type { DefaultKey, KeyName } from './internal/unions/key.js'
import type { MembersWithoutTag, MembersWithTag } from './internal/unions/members.js'
import type { TagOrLiteral } from './internal/unions/query.js'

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
  T extends TagOrLiteral<U, K>,
  K extends KeyName = DefaultKey<U>,
> = MembersWithTag<U, T, K>

/**
 * The members of `U` that have a tag other than `T`.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const door: Without<Door, 'shut'> = { type: 'open' }
 * ```
 */
export type Without<
  U,
  T extends TagOrLiteral<U, K>,
  K extends KeyName = DefaultKey<U>,
> = MembersWithoutTag<U, T, K>
