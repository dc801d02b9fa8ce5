import type { Checked, DefaultKey, Keyed, Table, TagKey } from '@unions/core'
import type { Erased } from './erased.js'
import { fold } from './fold.js'

/**
 * Moves some variants on: each handler returns any member of the union. An unhandled value comes
 * back as the same object.
 *
 * @throws `TypeError` if the value has no tag.
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const close = (door: Door) => transform(door, { open: () => ({ type: 'shut', locked: false }) })
 * close({ type: 'open' }) // => { type: 'shut', locked: false }
 * ```
 */
export function transform<
  U,
  H extends Table<U, DefaultKey<U>, N, U>,
  N extends PropertyKey = never,
>(this: Keyed<DefaultKey<U>>, value: U, handlers: Checked<U, DefaultKey<U>, N, H, U>): U
export function transform<
  U,
  K extends TagKey<U>,
  H extends Table<U, K, N, U>,
  N extends PropertyKey = never,
>(value: U, key: K, handlers: Checked<U, K, N, H, U>): U
export function transform(value: unknown, key: unknown, handlers?: unknown): unknown {
  return (fold as Erased)(value, key, handlers ?? key, () => value)
}
