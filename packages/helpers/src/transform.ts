import type {
  AnyName,
  Checked,
  DefaultKey,
  Given,
  HandlesNone,
  Key,
  Keyed,
  KeyFor,
  Table,
} from '@unions/core'
import { foldKeyed } from './fold.js'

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
>(
  this: Keyed<DefaultKey<U>, HandlesNone<U, DefaultKey<U>, N>, U>,
  value: U,
  handlers: [N] extends [unknown]
    ? Checked<U, DefaultKey<U>, N, H, U>
    : { [P in AnyName<N>]: (variant: Given<U, DefaultKey<U>, N, P>) => U },
): U
/** `transform`, with the key named: `transform(shape, 'kind', {…})`. */
export function transform<
  U,
  K extends KeyFor<U>,
  H extends Table<U, K, N, U>,
  N extends PropertyKey = never,
>(
  this: HandlesNone<U, K, N>,
  value: U,
  key: K,
  handlers: [N] extends [unknown]
    ? Checked<U, K, N, H, U>
    : { [P in AnyName<N>]: (variant: Given<U, K, N, P>) => U },
): U
export function transform(
  value: unknown,
  ...args: [table: object] | [key: Key | undefined, table: object]
): unknown {
  return args.length === 1
    ? transformKeyed(value, undefined, args[0])
    : transformKeyed(value, args[0], args[1])
}

export function transformKeyed(value: unknown, key: Key | undefined, table: object): unknown {
  return foldKeyed(value, key, table, () => value)
}
