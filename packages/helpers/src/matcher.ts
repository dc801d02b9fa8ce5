import type {
  Checked,
  Complete,
  DefaultKey,
  Exhaustive,
  Keyed,
  Opaque,
  Outcome,
  Table,
  TagKey,
} from '@unions/core'
import type { Erased } from './erased.js'
import { when } from './when.js'

/** A `this` type that asks for the union when neither context nor a type argument gives it. */
type Named<U, Then> = unknown extends U
  ? 'Name the union: matcher<Union, Result>(...), or annotate the function that it makes'
  : Then

/**
 * Once one type argument is written, the compiler infers none of the others. `H` and `N` then take
 * their defaults, and the table is checked as a `Complete` one.
 */
type Unnamed = typeof unnamed
declare const unnamed: unique symbol

type Handlers<U, K extends string, N extends PropertyKey, H, R> = [N] extends [Unnamed]
  ? Opaque<Complete<U, K, R>, N>
  : Checked<U, K, N, H, R>
type Covers<U, K extends string, N> = [N] extends [Unnamed] ? unknown : Exhaustive<U, K, N>
type Result<N, H, R> = [N] extends [Unnamed] ? R : Outcome<H, R>

/**
 * `when` as a function of the value. The union comes from the context, or from a type argument.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const doors: Door[] = [{ type: 'open' }, { type: 'shut', locked: true }]
 * doors.map(matcher({ open: () => false, shut: (door) => door.locked })) // => [false, true]
 *
 * const icon = matcher<Door, string>({ open: () => 'O', _: () => 'X' })
 * icon({ type: 'open' }) // => 'O'
 * ```
 */
export function matcher<
  U,
  R = unknown,
  N extends PropertyKey = Unnamed,
  H extends Table<U, DefaultKey<U>, N, R> = Table<U, DefaultKey<U>, N, R>,
>(
  this: Named<U, Keyed<DefaultKey<U>, Covers<U, DefaultKey<U>, N>>>,
  handlers: Handlers<U, DefaultKey<U>, N, H, R>,
): (value: U) => Result<N, H, R>
export function matcher<
  U,
  K extends TagKey<U>,
  R = unknown,
  N extends PropertyKey = Unnamed,
  H extends Table<U, K, N, R> = Table<U, K, N, R>,
>(
  this: Named<U, Covers<U, K, N>>,
  key: K,
  handlers: Handlers<U, K, N, H, R>,
): (value: U) => Result<N, H, R>
export function matcher(key: unknown, handlers?: unknown): unknown {
  return (value: unknown): unknown => (when as Erased)(value, key, handlers)
}
