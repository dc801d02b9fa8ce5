import type { DefaultKey } from './internal/unions/key.js'
import type { MembersWithoutTag, MembersWithTag } from './internal/unions/members.js'
import type { TagOrLiteral } from './internal/unions/query.js'
import type { KeyName } from './internal/unions/tag.js'

/**
 * The members of `Union` that have tag `Tags`. One that carries several tags is narrowed to those
 * in `Tags`.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const door: VariantOf<Door, 'shut'> = { type: 'shut', locked: true }
 * ```
 */
export type VariantOf<
  Union,
  Tags extends TagOrLiteral<Union, Key>,
  Key extends KeyName = DefaultKey<Union>,
> = MembersWithTag<Union, Tags, Key>

/**
 * The members of `Union` that have a tag other than `Tags`.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const door: Without<Door, 'shut'> = { type: 'open' }
 * ```
 */
export type Without<
  Union,
  Tags extends TagOrLiteral<Union, Key>,
  Key extends KeyName = DefaultKey<Union>,
> = MembersWithoutTag<Union, Tags, Key>
