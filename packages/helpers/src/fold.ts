import {
  type Checked,
  checkTag,
  type DefaultKey,
  findHandler,
  type Keyed,
  type Outcome,
  type Table,
  type TagKey,
  tagOf,
  type Unhandled,
} from '@unions/core'
import type { Erased } from './erased.js'

/** A `this` type that rejects a `_` in the table, where it would hide `otherwise`. */
export type OneFallback<N> = '_' extends N
  ? 'fold takes its fallback as the last argument, not as _'
  : unknown

/** Gets the members that no handler took. */
export type Otherwise<U, K extends string, N, R> = (variant: Unhandled<U, K, N>) => R

/** What the handlers in `H` and the fallback `F` return. An empty table leaves `H` uninferred. */
export type Folded<N, H, F, R> = Outcome<[N] extends [never] ? { _: F } : H & { _: F }, R>

/**
 * Calls the handler for a value's tag if there is one, and else `otherwise`.
 *
 * @throws `TypeError` if the value has no tag.
 * @example
 * ```ts
 * type Load = { type: 'idle' } | { type: 'busy' } | { type: 'done'; rows: number }
 * const label = (load: Load) => fold(load, { done: ({ rows }) => `${rows} rows` }, (rest) => rest.type)
 * label({ type: 'busy' }) // => 'busy'
 * ```
 */
export function fold<
  U,
  H extends Table<U, DefaultKey<U>, N, R>,
  F extends Otherwise<U, DefaultKey<U>, N, R>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: Keyed<DefaultKey<U>, OneFallback<N>>,
  value: U,
  handlers: Checked<U, DefaultKey<U>, N, H, R>,
  otherwise: F,
): Folded<N, H, F, R>
export function fold<
  U,
  K extends TagKey<U>,
  H extends Table<U, K, N, R>,
  F extends Otherwise<U, K, N, R>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: OneFallback<N>,
  value: U,
  key: K,
  handlers: Checked<U, K, N, H, R>,
  otherwise: F,
): Folded<N, H, F, R>
export function fold(
  value: unknown,
  key: unknown,
  handlers: unknown,
  otherwise?: unknown,
): unknown {
  const table = (otherwise ? handlers : key) as object
  const handler = findHandler(table, checkTag(tagOf(value, key as string)))
  return (handler || ((otherwise ?? handlers) as Erased))(value)
}
