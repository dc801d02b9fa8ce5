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
 * Replaces some members of a union with any other member.
 *
 * @param value - A value of any union.
 * @param handlers - An object with a function for some of the tags. Each returns any member of the
 *   union. It may also have `_` and `[none]`.
 * @returns What the handler returned, or the same object if its tag has no handler.
 * @throws `TypeError` if the value has no tag and there is no `[none]` handler.
 * @remarks
 * If the value's type is a type parameter, the result has the type of its constraint.
 * @example
 * ```ts
 * import { transform } from '@unions/helpers'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const close = (door: Door) => transform(door, { open: () => ({ type: 'shut', locked: false }) })
 * close({ type: 'open' }) // => { type: 'shut', locked: false }
 * ```
 */
export function transform<
  Value,
  Table extends HandlerTable<Value, DefaultKeyOf<Value, Now>, Names, Resolved<Value, Now>, Now>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Now = unknown,
>(
  this: RequireNoneHandler<Resolved<Value, Now>, DefaultKeyOf<Value, Now>, Names>,
  value: Value,
  handlers: PartialTable<Value, DefaultKeyOf<Value, Now>, Names, Table, Resolved<Value, Now>, Now>,
): Resolved<Value, Now>
/**
 * Replaces some members of a union. The tag is read from `key`: `transform(shape, 'kind', {…})`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function transform<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  Table extends HandlerTable<Value, Key, Names, Resolved<Value, Now>, Now>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Now = unknown,
>(
  this: RequireNoneHandler<Resolved<Value, Now>, Key, Names>,
  value: Value,
  key: Key,
  handlers: PartialTable<Value, Key, Names, Table, Resolved<Value, Now>, Now>,
): Resolved<Value, Now>
export function transform(
  value: unknown,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  return args.length === 1
    ? transformKeyed(value, undefined, args[0])
    : transformKeyed(value, args[0], args[1])
}
