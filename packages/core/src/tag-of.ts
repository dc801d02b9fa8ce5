import type { IsGeneric, Resolved } from './internal/generic-values/constraint.js'
import type { HiddenUntil } from './internal/hidden-until.js'
import type { DefaultKey, ImpliedKey, KeyFor } from './internal/unions/key.js'
import type { RequireKey } from './internal/unions/require-key.js'
import type { KeyName, Nullish, TagAt } from './internal/unions/tag.js'

/**
 * The tags of a union. Pass `Key` if they are in a property other than `type` or `tag`.
 *
 * @remarks
 * - Inside a function where `S` is a type parameter, `shape.type` is not assignable to `TagOf<S>`.
 *   Write `tagOf(shape)`.
 * - If one function has both `S` and `T extends TagOf<S>`, its callers' tags widen to all of them.
 *   Write `T extends S['type']`.
 * - Every member must declare the key, as for `tagOf`.
 * @example
 * ```ts
 * import type { TagOf } from '@unions/core'
 *
 * const tag: TagOf<{ type: 'on' } | { type: 'off' }> = 'on'
 * const status: TagOf<PromiseSettledResult<Date>, 'status'> = 'rejected'
 * ```
 */
export type TagOf<Union, Key extends KeyName = DefaultKey<Union>> = TagAt<Union, Key>

/** `Key` is `never` if none is passed. */
type IsNamed<Key, Now> =
  IsGeneric<Key, Now> extends true ? true : [Key] extends [never] ? false : true

type ReadKey<Union, Key extends KeyName, Now> =
  IsNamed<Key, Now> extends true ? HiddenUntil<Key, Now> : DefaultKey<Union>

type RequireReadableTag<Union, Key, Now> = unknown extends Union
  ? unknown
  : IsNamed<Key, Now> extends true
    ? unknown
    : RequireKey<ImpliedKey<Union>, unknown, Union>

/**
 * Reads the tag of a value.
 *
 * @param value - A value of any union.
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 * @returns The tag, or `undefined` if the value has none.
 * @remarks
 * Every member must declare the key. For the key `status`, add `status?: undefined` to one that
 * lacks it.
 * @example
 * ```ts
 * import { tagOf } from '@unions/core'
 *
 * tagOf({ type: 'click', x: 4 }) // => 'click'
 * tagOf({ kind: 'circle' }, 'kind') // => 'circle'
 * ```
 */
export function tagOf<
  Union,
  Key extends KeyFor<Union> | KeyFor<Resolved<Union, Now>> | DefaultKey<Union> = never,
  Now = unknown,
>(
  this: RequireReadableTag<Resolved<Union, Now>, Key, Now>,
  value: Union,
  key?: Key,
): unknown extends Resolved<Union, Now>
  ? unknown
  : [Extract<Resolved<Union, Now>, Nullish>] extends [never]
    ? TagOf<Union, ReadKey<Union, Key, Now>>
    : TagOf<NonNullable<Union>, ReadKey<Union, Key, Now>> | undefined
export function tagOf(value: Record<KeyName, unknown> | Nullish, key?: KeyName): unknown {
  // A number is a key only for a tuple, as `values.map(tagOf)` passes an index too.
  return typeof key === 'string' || (Array.isArray(value) && typeof key === 'number')
    ? value?.[key]
    : (value?.type ?? value?.tag)
}
