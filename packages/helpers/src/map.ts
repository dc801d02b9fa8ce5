import type {
  DefaultKeyOf,
  HandlerTable,
  KeyArgument,
  KeyName,
  NamesIfAny,
  PartialTable,
  RequireNoneHandler,
  Resolved,
} from '@unions/core/internal'
import { transformKeyed } from './internal/tables/dispatch.js'

/**
 * Updates some members of a union, and keeps their tag.
 *
 * To change the tag, use `transform`.
 *
 * @param value - A value of any union.
 * @param handlers - An object with a function for some of the tags. Each must return a value with
 *   the tag that it got. It may also have `_` and `[none]`.
 * @returns What the handler returned, or the same object if its tag has no handler.
 * @throws `TypeError` if the value has no tag and there is no `[none]` handler.
 * @example
 * ```ts
 * import { map } from '@unions/helpers'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const lock = (door: Door) => map(door, { shut: (shut) => ({ ...shut, locked: true }) })
 * lock({ type: 'shut', locked: false }) // => { type: 'shut', locked: true }
 * ```
 */
export function map<
  Value,
  Table extends HandlerTable<Value, DefaultKeyOf<Value, Now>, Names, never, Now, 'same'>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Now = unknown,
>(
  this: RequireNoneHandler<Resolved<Value, Now>, DefaultKeyOf<Value, Now>, Names>,
  value: Value,
  handlers: PartialTable<Value, DefaultKeyOf<Value, Now>, Names, Table, Value, Now, 'same'>,
): Value
/**
 * Updates some members of a union. The tag is read from `key`: `map(shape, 'kind', {…})`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function map<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  Table extends HandlerTable<Value, Key, Names, never, Now, 'same'>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Now = unknown,
>(
  this: RequireNoneHandler<Resolved<Value, Now>, Key, Names>,
  value: Value,
  key: Key,
  handlers: PartialTable<Value, Key, Names, Table, Value, Now, 'same'>,
): Value
export function map(
  value: unknown,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  return args.length === 1
    ? transformKeyed(value, undefined, args[0])
    : transformKeyed(value, args[0], args[1])
}
