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
  Union,
  Table extends HandlerTable<Union, DefaultKey<Union>, Names, Union>,
  Names extends PropertyKey = never,
>(
  this: RequireKey<DefaultKey<Union>, RequireNoneHandler<Union, DefaultKey<Union>, Names>, Union>,
  value: Union,
  handlers: TableParameter<Union, DefaultKey<Union>, Names, Table, Union, 'variant', Union>,
): Union
/** `transform`, with the key named: `transform(shape, 'kind', {…})`. */
export function transform<
  Union,
  Key extends KeyFor<Union>,
  Table extends HandlerTable<Union, Key, Names, Union>,
  Names extends PropertyKey = never,
>(
  this: RequireNoneHandler<Union, Key, Names>,
  value: Union,
  key: Key,
  handlers: TableParameter<Union, Key, Names, Table, Union, 'variant', Union>,
): Union
export function transform(
  value: unknown,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  return args.length === 1
    ? transformKeyed(value, undefined, args[0])
    : transformKeyed(value, args[0], args[1])
}
