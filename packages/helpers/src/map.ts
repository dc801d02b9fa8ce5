import type { DefaultKey } from '@unions/core'
import type {
  CheckedTable,
  HandlerTable,
  KeyFor,
  KeyName,
  RequireKey,
  RequireNoneHandler,
} from '@unions/core/internal'
import { transformKeyed } from './internal/tables/dispatch.js'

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
  H extends HandlerTable<U, DefaultKey<U>, N, never, 'same'>,
  N extends PropertyKey = never,
>(
  this: RequireKey<DefaultKey<U>, RequireNoneHandler<U, DefaultKey<U>, N>, U>,
  value: U,
  handlers: CheckedTable<U, DefaultKey<U>, N, H, never, 'same', U>,
): U
/** `map`, with the key named: `map(shape, 'kind', {…})`. */
export function map<
  U,
  K extends KeyFor<U>,
  H extends HandlerTable<U, K, N, never, 'same'>,
  N extends PropertyKey = never,
>(
  this: RequireNoneHandler<U, K, N>,
  value: U,
  key: K,
  handlers: CheckedTable<U, K, N, H, never, 'same', U>,
): U
export function map(
  value: unknown,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  return args.length === 1
    ? transformKeyed(value, undefined, args[0])
    : transformKeyed(value, args[0], args[1])
}
