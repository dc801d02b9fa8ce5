import { type DefaultKey, type Tag, type TagOf, tagOf } from '@unions/core'
import {
  type FoundMembers,
  type HiddenUntil,
  type KeyFor,
  type KeyName,
  type NameOf,
  type PossibleTags,
  type RequireKey,
  type TagQuery,
  tagMatches,
} from '@unions/core/internal'
import type { OneSidedIfUncertain, ProvenByTag } from './internal/proven.js'

/**
 * A guard that was made away from any union, and narrows whichever one it is given. This name is
 * for inferred types. To annotate a call to `guard`, write `(door: Door) => door is Shut`.
 *
 * @example
 * ```ts
 * const isRejected = guard('status', 'rejected')
 * const guards: Guard<'rejected', 'status'>[] = [isRejected]
 * ```
 */
export type Guard<W, K extends KeyName = never> = <U extends GuardInput<K>>(
  value: U,
) => value is [K] extends [never] ? ProvenByDefaultKey<U, W> : ProvenByTag<U, K, W>

/**
 * `ProvenByTag`, by visiting each member, once for each guard and union. Only in that form can the compiler
 * narrow a generic value whose key it does not know either.
 */
type ProvenByDefaultKey<U, W> = Extract<EachFoundByDefaultKey<U, W> & OneSidedIfUncertain<W>, U>
type EachFoundByDefaultKey<V, W> = V extends unknown
  ? [NameOf<TagOf<V>> & NameOf<PossibleTags<W>>] extends [never]
    ? never
    : FoundMembers<V, DefaultKey<V>, W>
  : never

type MaybeTagged<K extends KeyName, Lacking extends KeyName> = {
  [P in K]?: Tag | null | undefined
} & {
  [P in Lacking]?: never
}

/** The values whose tag a guard can read. */
type GuardInput<K extends KeyName> =
  | ([K] extends [never]
      ? { type: Tag } | MaybeTagged<'type', 'tag'> | MaybeTagged<'tag', 'type'>
      : MaybeTagged<K, never>)
  | null
  | undefined

/** `U` comes from the call's context. With no context it is `unknown`, and any tag will do. */
type GuardQuery<U, K extends KeyName> = unknown extends U ? Tag | readonly Tag[] : TagQuery<U, K>
type GuardResult<U, K extends KeyName, W, Named extends KeyName> = unknown extends U
  ? Guard<W, Named>
  : (value: U) => value is HiddenUntil<ProvenByTag<U, K, W>, W>

/**
 * `is` as a predicate, for `filter`, `find` and the like.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const doors: Door[] = [{ type: 'open' }, { type: 'shut', locked: true }]
 * doors.filter(guard('shut')).map((door) => door.locked) // => [true]
 * ```
 */
export function guard<U, const W extends GuardQuery<U, DefaultKey<U>>>(
  this: unknown extends U ? unknown : RequireKey<DefaultKey<U>, unknown, U>,
  tag: W,
): GuardResult<U, DefaultKey<U>, W, never>
/** `guard`, with the key named: `guard('kind', 'circle')`. */
export function guard<
  U,
  K extends unknown extends U ? KeyName : KeyFor<U>,
  const W extends GuardQuery<U, K>,
>(key: K, tag: W): GuardResult<U, K, W, K>
export function guard(...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]): unknown {
  return args.length === 1 ? guardFor(undefined, args[0]) : guardFor(args[0], args[1])
}

function guardFor(key: KeyName | undefined, wanted: unknown): (value: unknown) => boolean {
  return (value) => tagMatches(tagOf(value, key), wanted)
}
