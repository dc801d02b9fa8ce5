import { type DefaultKey, type Tag, type TagOf, tagOf } from '@unions/core'
import {
  type DefaultKeyOf,
  type FoundMembers,
  type FoundValues,
  type HiddenUntil,
  type IsGeneric,
  type KeyArgument,
  type KeyName,
  type NameOf,
  type PossibleTags,
  type QueryFor,
  type RequireDefaultKey,
  type Resolved,
  tagMatches,
} from '@unions/core/internal'
import type { MarkedIfUncertain, ProvenByTag } from './internal/proven.js'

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
export type Guard<Query, Key extends KeyName = never> = <
  Union extends GuardInput<Key>,
  Now = unknown,
>(
  value: Union & ([Key] extends [never] ? RequireVariantOrType<Union, Now> : unknown),
) => value is [Key] extends [never]
  ? ProvenByDefaultKey<Union, Query>
  : Extract<MarkedIfUncertain<FoundMembers<Union, Key, Query>, Query>, Union>

/**
 * What a passed test proves, worked out member by member. Only in this form can the compiler narrow a generic
 * value whose key is generic too.
 */
type ProvenByDefaultKey<Union, Query> = Extract<
  MarkedIfUncertain<EachFoundByDefaultKey<Union, Query>, Query>,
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

/** `GuardInput` lets in any union keyed by `tag`, which is the default key of only some. */
type RequireVariantOrType<Value, Now> = 'type' extends keyof NonNullable<Resolved<Value, Now>>
  ? unknown
  : RequireDefaultKey<Value, Now>

/** The values whose tag a guard can read. */
type GuardInput<Key extends KeyName> =
  | ([Key] extends [never]
      ? { type: Tag } | MaybeTagged<'type', 'tag'> | MaybeTagged<'tag', 'type'>
      : MaybeTagged<Key, never>)
  | null
  | undefined

/** `Value` comes from the call's context. With no context it is `unknown`, and any tag will do. */
type GuardQuery<Value, Key extends KeyName, Query, Now> =
  unknown extends Resolved<Value, Now> ? Tag | readonly Tag[] : QueryFor<Value, Key, Query, Now>

/** `ProvenByTag`, in a form that the compiler can see is a `Value`. */
type ProvenOfValue<Value, Key extends KeyName, Query, Now> =
  IsGeneric<PossibleTags<Query>, Now> extends true
    ? Value & ProvenByTag<Value, Key, Query, Now>
    : MarkedIfUncertain<FoundValues<Value, Key, Query, Now>, Query>
type GuardResult<Value, Key extends KeyName, Query, NamedKey extends KeyName, Now> =
  unknown extends Resolved<Value, Now>
    ? Guard<Query, NamedKey>
    : (value: Value) => value is HiddenUntil<ProvenOfValue<Value, Key, Query, Now>, Query>

/**
 * Makes a type guard for a tag, to pass to an array's `.filter` or `.find`.
 *
 * Stored in a variable, it works on any union that has that tag.
 *
 * @param tag - One tag, or an array of tags.
 * @returns A function that tests a value as `is` does.
 * @remarks
 * A stored guard needs the key in every member. For the key `status`, add `status?: undefined` to
 * one that lacks it.
 * @example
 * ```ts
 * import { guard } from '@unions/guards'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const doors: Door[] = [{ type: 'open' }, { type: 'shut', locked: true }]
 * doors.filter(guard('shut')).map((door) => door.locked) // => [true]
 * ```
 */
export function guard<
  Value,
  const Query extends GuardQuery<Value, DefaultKeyOf<Value, Now>, Query, Now>,
  Now = unknown,
>(
  this: unknown extends Resolved<Value, Now> ? unknown : RequireDefaultKey<Value, Now>,
  tag: Query,
): GuardResult<Value, DefaultKeyOf<Value, Now>, Query, never, Now>
/**
 * Makes a type guard for a tag. The tag is read from `key`: `guard('kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function guard<
  Value,
  Key extends unknown extends Resolved<Value, Now>
    ? KeyName
    : KeyArgument<Resolved<Value, Now>, Key>,
  const Query extends GuardQuery<Value, Key, Query, Now>,
  Now = unknown,
>(key: Key, tag: Query): GuardResult<Value, Key, Query, Key, Now>
export function guard(...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]): unknown {
  const [key, wanted] = args.length === 1 ? [undefined, args[0]] : args
  return (value: unknown) => tagMatches(tagOf(value, key), wanted)
}
