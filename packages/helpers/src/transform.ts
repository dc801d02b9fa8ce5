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
  H extends HandlerTable<U, DefaultKey<U>, N, U>,
  N extends PropertyKey = never,
>(
  this: RequireKey<DefaultKey<U>, RequireNoneHandler<U, DefaultKey<U>, N>, U>,
  value: U,
  handlers: CheckedTable<U, DefaultKey<U>, N, H, U, 'variant', U>,
): U
/** `transform`, with the key named: `transform(shape, 'kind', {…})`. */
export function transform<
  U,
  K extends KeyFor<U>,
  H extends HandlerTable<U, K, N, U>,
  N extends PropertyKey = never,
>(
  this: RequireNoneHandler<U, K, N>,
  value: U,
  key: K,
  handlers: CheckedTable<U, K, N, H, U, 'variant', U>,
): U
export function transform(
  value: unknown,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  return args.length === 1
    ? transformKeyed(value, undefined, args[0])
    : transformKeyed(value, args[0], args[1])
}
