import { none, type Tag, UnhandledVariantError } from '@unions/core'
import {
  type CheckedValueTable,
  findHandler,
  type NamesIfAny,
  type RequireEveryValue,
  type Resolved,
  type ResultHint,
  type TableResult,
  type UsedHandlers,
  type ValueTable,
} from '@unions/core/internal'

/**
 * Calls the handler for a string, a number, an enum member or a boolean.
 *
 * It is `when` for a union of literals, such as `'asc' | 'desc'`.
 *
 * @param value - The value to match, which is its own tag.
 * @param handlers - An object with a function for each value. Add `_` to handle those that you
 *   leave out. `null` and `undefined` go to `[none]`, or else to `_`.
 * @returns What the handler returned. Its type is the union of the handlers' return types.
 * @throws `UnhandledVariantError` if the value has no handler and there is no `_`. That includes
 *   `null` and `undefined`, if there is no `[none]` either.
 * @throws `TypeError` if the value is an object or a function, and there is no `_`.
 * @remarks
 * If the value's type is a type parameter, it is checked as its constraint, and each handler gets
 * the plain literal.
 * @example
 * ```ts
 * import { none, whenValue } from '@unions/helpers'
 *
 * const arrow = (sort?: 'asc' | 'desc') =>
 *   whenValue(sort, { asc: () => '↑', desc: () => '↓', [none]: () => '' })
 * arrow('asc') // => '↑'
 * ```
 */
export function whenValue<
  Value extends Tag | null | undefined | NonNullable<unknown>,
  Table extends ValueTable<Resolved<Value, Now>, Names, ResultHint<Expected>>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireEveryValue<Resolved<Value, Now>, Names, Table>,
  value: Value,
  handlers: CheckedValueTable<Resolved<Value, Now>, Names, Table, Expected>,
): TableResult<UsedHandlers<NonNullable<Resolved<Value, Now>>, Names, Table>, Expected>
export function whenValue(value: unknown, table: object): unknown {
  // As a name, `['a']` would turn into `'a'`. Only `_` takes an object.
  const isObject = typeof value === 'function' || (typeof value === 'object' && value !== null)
  const handler = findHandler(table, isObject ? '_' : ((value ?? none) as Tag))
  if (handler) return handler(value)
  if (isObject) throw TypeError('Expected variant')
  throw new UnhandledVariantError(value, value as Tag)
}
