import type { Checked, DefaultKey, Keyed, Table, TagKey } from '@unions/core'
import type { Erased } from './erased.js'
import { transform } from './transform.js'

/**
 * Updates some variants: each handler returns a variant with the tag that it got. An unhandled value
 * comes back as the same object.
 *
 * @throws `TypeError` if the value has no tag.
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const lock = (door: Door) => map(door, { shut: (shut) => ({ ...shut, locked: true }) })
 * lock({ type: 'shut', locked: false }) // => { type: 'shut', locked: true }
 * ```
 */
export function map<
  U,
  H extends Table<U, DefaultKey<U>, N, never, 'same'>,
  N extends PropertyKey = never,
>(this: Keyed<DefaultKey<U>>, value: U, handlers: Checked<U, DefaultKey<U>, N, H, never, 'same'>): U
export function map<
  U,
  K extends TagKey<U>,
  H extends Table<U, K, N, never, 'same'>,
  N extends PropertyKey = never,
>(value: U, key: K, handlers: Checked<U, K, N, H, never, 'same'>): U
export function map(value: unknown, key: unknown, handlers?: unknown): unknown {
  return (transform as Erased)(value, key, handlers)
}
