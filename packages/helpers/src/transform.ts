import type { DefaultKey } from '@unions/core'
import type {
  HandlerTable,
  KeyArgument,
  KeyName,
  NamesIfAny,
  RequireDefaultNone,
  RequireNoneHandler,
  TableParameter,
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
  Union,
  Table extends HandlerTable<Union, DefaultKey<Union>, Names, Union>,
  Names extends PropertyKey = NamesIfAny<Table>,
>(
  this: RequireDefaultNone<Union, Names>,
  value: Union,
  handlers: TableParameter<Union, DefaultKey<Union>, Names, Table, Union, 'variant', Union>,
): Union
/**
 * Replaces some members of a union. The tag is read from `key`: `transform(shape, 'kind', {…})`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function transform<
  Union,
  Key extends KeyArgument<Union, Key>,
  Table extends HandlerTable<Union, Key, Names, Union>,
  Names extends PropertyKey = NamesIfAny<Table>,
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
