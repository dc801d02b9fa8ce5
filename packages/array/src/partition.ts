import { checkTag, type DefaultKey, tagOf } from '@unions/core'
import type {
  DefaultKeyOf,
  IsGeneric,
  IsOpenEnded,
  KeyFor,
  KeyName,
  OneMemberPerTag,
  RequireAlwaysTagged,
  Resolved,
  TagsIn,
} from '@unions/core/internal'
import type { GroupKey } from './internal/group-key.js'

/**
 * What `partition` returns: an optional array for each tag.
 *
 * @example
 * ```ts
 * import type { Groups } from '@unions/array'
 *
 * const groups: Groups<{ type: 'on' } | { type: 'off' }> = { on: [{ type: 'on' }] }
 * ```
 */
// An editor shows the groups, and not this name. See docs/types.md#a-condition-that-always-holds.
export type Groups<Union, Key extends KeyName = DefaultKey<Union>> = [Union] extends [unknown]
  ? { [Member in OneMemberPerTag<Union, Key> as GroupKey<Member[Key & keyof Member]>]?: Member[] }
  : never

/** A generic value has the groups of its constraint. If that lists no tags, only callers can know them. */
type GroupsOf<Value, Key extends KeyName, Now, Union = Resolved<Value, Now>> =
  IsGeneric<Value, Now> extends true
    ? IsGeneric<Key, Now> extends true
      ? Groups<Value, Key>
      : IsOpenEnded<TagsIn<Union, Key>> extends true
        ? Groups<Value, Key>
        : {
            [Member in OneMemberPerTag<Union, Key> as GroupKey<
              Member[Key & keyof Member]
            >]?: (Value & Member)[]
          }
    : Groups<Value, Key>

/**
 * Groups values by their tag.
 *
 * @param values - An array, or any other iterable.
 * @returns An object with an array for each tag that occurred, in order and narrowed. It has no
 *   prototype, so that any tag is safe as a key.
 * @throws `TypeError` if a value has no tag.
 * @remarks
 * - With no prototype, the result fails `toStrictEqual` against an object literal. Use `toEqual`,
 *   or spread it.
 * - It does not compile if a value may have no tag. Use `filter` first.
 * - The tags `1` and `'1'` share a group, as do `true` and `'true'`.
 * @example
 * ```ts
 * import { partition } from '@unions/array'
 * import { venum } from '@unions/core'
 *
 * const { ok = [], err = [] } = partition([venum('ok', 1), venum('err', 'late'), venum('ok', 2)])
 * ok.map((result) => result.data) // => [1, 2]
 * err.length // => 1
 * ```
 */
export function partition<Value, Now = unknown>(
  this: RequireAlwaysTagged<Resolved<Value, Now>, DefaultKeyOf<Value, Now>>,
  values: Iterable<Value>,
): GroupsOf<Value, DefaultKeyOf<Value, Now>, Now>
/**
 * Groups values by their tag. The tag is read from `key`: `partition(shapes, 'kind')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function partition<Value, Key extends KeyFor<Resolved<Value, Now>, false>, Now = unknown>(
  values: Iterable<Value>,
  key: Key,
): GroupsOf<Value, Key, Now>
export function partition(values: Iterable<unknown>, key?: KeyName): object {
  const groups: Record<string, unknown[]> = Object.create(null)
  for (const value of values) {
    const tag = checkTag(tagOf(value, key)) as string
    // biome-ignore lint/suspicious/noAssignInExpressions: it makes the group, with one lookup a value
    const group = groups[tag] ?? (groups[tag] = [])
    group.push(value)
  }
  return groups
}
