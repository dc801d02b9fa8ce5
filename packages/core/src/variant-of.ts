import type {
  IfTagsAreGeneric,
  IfUnionIsGeneric,
  OnceKnown,
  TagArgument,
} from './internal/generic-values/public-types.js'
import type { DefaultKey } from './internal/unions/key.js'
import type { MembersWithoutTag, MembersWithTag } from './internal/unions/members.js'
import type { KeyName } from './internal/unions/tag.js'

/**
 * The members of a union that have one of the `Tags`. A member that allows several tags is narrowed
 * to those. Pass `Key` if the tag is in a property other than `type` or `tag`.
 *
 * @remarks
 * - To read a field where the union `S` is a type parameter, pass the key:
 *   `VariantOf<S, 'circle', 'type'>`.
 * - There, what `is` finds is a `VariantOf<S, T>`, but is not assignable to
 *   `Extract<S, { type: T }>`.
 * @example
 * ```ts
 * import type { VariantOf } from '@unions/core'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const door: VariantOf<Door, 'shut'> = { type: 'shut', locked: true }
 * ```
 */
export type VariantOf<
  Union,
  Tags extends TagArgument<Union, Key>,
  Key extends KeyName = DefaultKey<Union>,
> = [
  | MembersWithTag<Union, Tags, Key>
  | IfUnionIsGeneric<'found', Union, Tags, Key>
  | IfTagsAreGeneric<Union, Tags, Key>,
][OnceKnown<Union>]

/**
 * The members of a union that have none of the `Tags`. Pass `Key` if the tag is in a property other
 * than `type` or `tag`.
 *
 * @example
 * ```ts
 * import type { Without } from '@unions/core'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const door: Without<Door, 'shut'> = { type: 'open' }
 * ```
 */
export type Without<
  Union,
  Tags extends TagArgument<Union, Key>,
  Key extends KeyName = DefaultKey<Union>,
> = [
  MembersWithoutTag<Union, Tags, Key> | IfUnionIsGeneric<'others', Union, Tags, Key>,
][OnceKnown<Union>]
