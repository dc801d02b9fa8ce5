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
import { transformKeyed } from './transform.js'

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
>(
  this: Keyed<DefaultKey<U>, HandlesNone<U, DefaultKey<U>, N>, U>,
  value: U,
  handlers: [N] extends [unknown]
    ? Checked<U, DefaultKey<U>, N, H, never, 'same'>
    : { [P in AnyName<N>]: (variant: Given<U, DefaultKey<U>, N, P>) => U },
): U
/** `map`, with the key named: `map(shape, 'kind', {…})`. */
export function map<
  U,
  K extends KeyFor<U>,
  H extends Table<U, K, N, never, 'same'>,
  N extends PropertyKey = never,
>(
  this: HandlesNone<U, K, N>,
  value: U,
  key: K,
  handlers: [N] extends [unknown]
    ? Checked<U, K, N, H, never, 'same'>
    : { [P in AnyName<N>]: (variant: Given<U, K, N, P>) => U },
): U
export function map(
  value: unknown,
  ...args: [table: object] | [key: Key | undefined, table: object]
): unknown {
  return args.length === 1
    ? transformKeyed(value, undefined, args[0])
    : transformKeyed(value, args[0], args[1])
}
