import type { DefaultKey } from '@unions/core'
import type {
  HandlerTable,
  KeyFor,
  KeyName,
  RequireKey,
  RequireNoneHandler,
  TableParameter,
} from '@unions/core/internal'
import { transformKeyed } from './internal/tables/dispatch.js'

/**
 * Updates some variants: each handler returns a variant with the tag that it got. An unhandled
 * value comes back as the same object.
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
  Union,
  Table extends HandlerTable<Union, DefaultKey<Union>, Names, never, 'same'>,
  Names extends PropertyKey = never,
>(
  this: RequireKey<DefaultKey<Union>, RequireNoneHandler<Union, DefaultKey<Union>, Names>, Union>,
  value: Union,
  handlers: TableParameter<Union, DefaultKey<Union>, Names, Table, never, 'same', Union>,
): Union
/** `map`, with the key named: `map(shape, 'kind', {…})`. */
export function map<
  Union,
  Key extends KeyFor<Union>,
  Table extends HandlerTable<Union, Key, Names, never, 'same'>,
  Names extends PropertyKey = never,
>(
  this: RequireNoneHandler<Union, Key, Names>,
  value: Union,
  key: Key,
  handlers: TableParameter<Union, Key, Names, Table, never, 'same', Union>,
): Union
export function map(
  value: unknown,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  return args.length === 1
    ? transformKeyed(value, undefined, args[0])
    : transformKeyed(value, args[0], args[1])
}
