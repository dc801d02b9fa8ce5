import type { DefaultKey, Keyed, Tag, TagKey, Wanted } from '@unions/core'
import { is, type Proven } from './is.js'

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
export type Guard<W, K extends string = never> = <U extends Readable<K>>(
  value: U,
) => value is Proven<U, [K] extends [never] ? DefaultKey<NonNullable<U>> : K, W>

/** The values whose tag a guard can read. */
type Readable<K extends string> =
  | ([K] extends [never] ? { type: Tag } | { tag: Tag; type?: never } : { [P in K]: Tag })
  | null
  | undefined

/** `U` comes from the call's context. With no context it is `unknown`, and any tag will do. */
type Sought<U, K extends string> = unknown extends U
  ? Tag | readonly Tag[]
  : Wanted<NonNullable<U>, K>
type Predicate<U, K extends string, W, Named extends string> = unknown extends U
  ? Guard<W, Named>
  : (value: U) => value is Proven<U, K, W>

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
export function guard<U, const W extends Sought<U, DefaultKey<NonNullable<U>>>>(
  this: unknown extends U ? unknown : Keyed<DefaultKey<NonNullable<U>>>,
  tag: W,
): Predicate<U, DefaultKey<NonNullable<U>>, W, never>
export function guard<
  U,
  K extends unknown extends U ? string : TagKey<NonNullable<U>>,
  const W extends Sought<U, K>,
>(key: K, tag: W): Predicate<U, K, W, K>
export function guard(key: unknown, tag?: unknown): unknown {
  return (value: unknown): boolean => is(value, key as string, tag as never)
}
