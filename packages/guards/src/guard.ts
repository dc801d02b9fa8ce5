import { type DefaultKey, type Tag, type TagOf, tagOf } from '@unions/core'
import {
  type FoundMembers,
  type HiddenUntil,
  type KeyArgument,
  type KeyName,
  type NameOf,
  type PossibleTags,
  type RequireKey,
  type TagQuery,
  tagMatches,
} from '@unions/core/internal'
import type { OneSidedIfUncertain, ProvenByTag } from './internal/proven.js'

/**
 * What `guard` returns when you store it in a variable: a type guard for any union that has the
 * tag. Let TypeScript infer this type. To annotate a call to `guard`, write
 * `(door: Door) => door is Shut`.
 *
 * @example
 * ```ts
 * import { type Guard, guard } from '@unions/guards'
 *
 * const isRejected = guard('status', 'rejected')
 * const guards: Guard<'rejected', 'status'>[] = [isRejected]
 * ```
 */
export type Guard<Query, Key extends KeyName = never> = <Union extends GuardInput<Key>>(
  value: Union,
) => value is [Key] extends [never]
  ? ProvenByDefaultKey<Union, Query>
  : ProvenByTag<Union, Key, Query>

/**
 * `ProvenByTag`, worked out member by member. Only in this form can the compiler narrow a generic
 * value whose key is generic too.
 */
type ProvenByDefaultKey<Union, Query> = Extract<
  EachFoundByDefaultKey<Union, Query> & OneSidedIfUncertain<Query>,
  Union
>
type EachFoundByDefaultKey<Value, Query> = Value extends unknown
  ? [NameOf<TagOf<Value>> & NameOf<PossibleTags<Query>>] extends [never]
    ? never
    : FoundMembers<Value, DefaultKey<Value>, Query>
  : never

type MaybeTagged<Key extends KeyName, Lacking extends KeyName> = {
  [Name in Key]?: Tag | null | undefined
} & {
  [Name in Lacking]?: never
}

/** The values whose tag a guard can read. */
type GuardInput<Key extends KeyName> =
  | ([Key] extends [never]
      ? { type: Tag } | MaybeTagged<'type', 'tag'> | MaybeTagged<'tag', 'type'>
      : MaybeTagged<Key, never>)
  | null
  | undefined

/** `Union` comes from the call's context. With no context it is `unknown`, and any tag will do. */
type GuardQuery<Union, Key extends KeyName> = unknown extends Union
  ? Tag | readonly Tag[]
  : TagQuery<Union, Key>
type GuardResult<
  Union,
  Key extends KeyName,
  Query,
  NamedKey extends KeyName,
> = unknown extends Union
  ? Guard<Query, NamedKey>
  : (value: Union) => value is HiddenUntil<ProvenByTag<Union, Key, Query>, Query>

/**
 * Makes a type guard for a tag, to pass to an array's `.filter` or `.find`.
 *
 * Stored in a variable, it works on any union that has that tag.
 *
 * @param tag - One tag, or an array of tags.
 * @returns A function that tests a value as `is` does.
 * @remarks
 * - A stored guard needs the key in every member. For the key `status`, add `status?: undefined` to
 *   one that lacks it.
 * - For a tag in a variable, it has the same limits as `is`.
 * @example
 * ```ts
 * import { guard } from '@unions/guards'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const doors: Door[] = [{ type: 'open' }, { type: 'shut', locked: true }]
 * doors.filter(guard('shut')).map((door) => door.locked) // => [true]
 * ```
 */
export function guard<Union, const Query extends GuardQuery<Union, DefaultKey<Union>>>(
  this: unknown extends Union ? unknown : RequireKey<DefaultKey<Union>, unknown, Union>,
  tag: Query,
): GuardResult<Union, DefaultKey<Union>, Query, never>
/**
 * Makes a type guard for a tag. The tag is read from `key`: `guard('kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function guard<
  Union,
  Key extends unknown extends Union ? KeyName : KeyArgument<Union, Key>,
  const Query extends GuardQuery<Union, Key>,
>(key: Key, tag: Query): GuardResult<Union, Key, Query, Key>
export function guard(...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]): unknown {
  return args.length === 1 ? guardFor(undefined, args[0]) : guardFor(args[0], args[1])
}

function guardFor(key: KeyName | undefined, wanted: unknown): (value: unknown) => boolean {
  return (value) => tagMatches(tagOf(value, key), wanted)
}
