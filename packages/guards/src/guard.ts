import {
  type DefaultKey,
  type Found,
  type Key,
  type Keyed,
  type KeyFor,
  type Label,
  type Opaque,
  type Possible,
  type Tag,
  type TagOf,
  tagMatches,
  tagOf,
  type Wanted,
} from '@unions/core'
import type { IfUncertain, Proven } from './proven.js'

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
export type Guard<W, K extends Key = never> = <U extends Readable<K>>(
  value: U,
) => value is [K] extends [never] ? ByDefaultKey<U, W> : Proven<U, K, W>

/**
 * `Proven`, by visiting each member, once for each guard and union. Only in that form can the compiler
 * narrow a generic value whose key it does not know either.
 */
type ByDefaultKey<U, W> = Extract<Members<U, W> & IfUncertain<W>, U>
type Members<V, W> = V extends unknown
  ? [Label<TagOf<V>> & Label<Possible<W>>] extends [never]
    ? never
    : Found<V, DefaultKey<V>, W>
  : never

type Optional<K extends Key, Lacking extends Key> = { [P in K]?: Tag | null | undefined } & {
  [P in Lacking]?: never
}

/** The values whose tag a guard can read. */
type Readable<K extends Key> =
  | ([K] extends [never]
      ? { type: Tag } | Optional<'type', 'tag'> | Optional<'tag', 'type'>
      : Optional<K, never>)
  | null
  | undefined

/** `U` comes from the call's context. With no context it is `unknown`, and any tag will do. */
type Sought<U, K extends Key> = unknown extends U ? Tag | readonly Tag[] : Wanted<U, K>
type Predicate<U, K extends Key, W, Named extends Key> = unknown extends U
  ? Guard<W, Named>
  : (value: U) => value is Opaque<Proven<U, K, W>, W>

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
export function guard<U, const W extends Sought<U, DefaultKey<U>>>(
  this: unknown extends U ? unknown : Keyed<DefaultKey<U>, unknown, U>,
  tag: W,
): Predicate<U, DefaultKey<U>, W, never>
/** `guard`, with the key named: `guard('kind', 'circle')`. */
export function guard<
  U,
  K extends unknown extends U ? Key : KeyFor<U>,
  const W extends Sought<U, K>,
>(key: K, tag: W): Predicate<U, K, W, K>
export function guard(...args: [tag: unknown] | [key: Key | undefined, tag: unknown]): unknown {
  return args.length === 1 ? guardFor(undefined, args[0]) : guardFor(args[0], args[1])
}

function guardFor(key: Key | undefined, wanted: unknown): (value: unknown) => boolean {
  return (value) => tagMatches(tagOf(value, key), wanted)
}
