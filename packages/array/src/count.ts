import { checkTag, type DefaultKey, type TagOf, tagOf } from '@unions/core'
import type { KeyFor, KeyName, RequireAlwaysTagged } from '@unions/core/internal'
import type { GroupKey } from './internal/group-key.js'

/**
 * The size of each group that `partition` would make, without making them.
 *
 * @throws `TypeError` for a value that has no tag.
 * @example
 * ```ts
 * const { ok = 0 } = count([venum('ok', 1), venum('err', 'late'), venum('ok', 2)])
 * ok // => 2
 * ```
 */
export function count<Union>(
  this: RequireAlwaysTagged<Union, DefaultKey<Union>>,
  values: Iterable<Union>,
): { [Name in GroupKey<TagOf<Union>>]?: number }
/** `count`, with the key named: `count(shapes, 'kind')`. */
export function count<Union, Key extends KeyFor<Union, false>>(
  values: Iterable<Union>,
  key: Key,
): { [Name in GroupKey<TagOf<Union, Key>>]?: number }
export function count(values: Iterable<unknown>, key?: KeyName): object {
  const counts: Record<string, number> = Object.create(null)
  for (const value of values) {
    const tag = checkTag(tagOf(value, key)) as string
    counts[tag] = (counts[tag] ?? 0) + 1
  }
  return counts
}
