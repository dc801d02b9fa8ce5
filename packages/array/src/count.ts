import { checkTag, type TagOf, tagOf } from '@unions/core'
import type {
  DefaultKeyOf,
  KeyFor,
  KeyName,
  RequireAlwaysTagged,
  Resolved,
} from '@unions/core/internal'
import type { GroupedBy, GroupKey } from './internal/group-key.js'

/**
 * Counts the values that have each tag.
 *
 * @param values - An array, or any other iterable.
 * @returns An object with a number for each tag that occurred. It has no prototype, so that any tag
 *   is safe as a key.
 * @throws `TypeError` if a value has no tag.
 * @remarks
 * - With no prototype, the result fails `toStrictEqual` against an object literal. Use `toEqual`,
 *   or spread it.
 * - It does not compile if a value may have no tag. Use `filter` first.
 * - The tags `1` and `'1'` share a count, as do `true` and `'true'`.
 * @example
 * ```ts
 * import { count } from '@unions/array'
 * import { venum } from '@unions/core'
 *
 * const { ok = 0 } = count([venum('ok', 1), venum('err', 'late'), venum('ok', 2)])
 * ok // => 2
 * ```
 */
export function count<Value, Now = unknown>(
  this: RequireAlwaysTagged<Resolved<Value, Now>, DefaultKeyOf<Value, Now>>,
  values: Iterable<Value>,
): { [Name in GroupKey<TagOf<Resolved<Value, Now>>>]?: number }
/**
 * Counts the values that have each tag. The tag is read from `key`: `count(shapes, 'kind')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function count<Value, Key extends KeyFor<Resolved<Value, Now>, false>, Now = unknown>(
  values: Iterable<Value>,
  key: Key,
): { [Name in GroupKey<TagOf<GroupedBy<Value, Key, Now>, Key>>]?: number }
export function count(values: Iterable<unknown>, key?: KeyName): object {
  const counts: Record<string, number> = Object.create(null)
  for (const value of values) {
    const tag = checkTag(tagOf(value, key)) as string
    counts[tag] = (counts[tag] ?? 0) + 1
  }
  return counts
}
