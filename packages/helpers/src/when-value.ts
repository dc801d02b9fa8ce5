import { none, type Tag, UnhandledVariantError } from '@unions/core'
import {
  type CheckedValueTable,
  findHandler,
  type RequireEveryValue,
  type Resolved,
  type ResultHint,
  type TableResult,
  type ValueTable,
} from '@unions/core/internal'

/**
 * Calls the handler for a value that is itself the tag: a string, a number, an enum member or a
 * boolean. `null` and `undefined` go to `[none]`, or else to `_`.
 *
 * @throws `UnhandledVariantError` if nothing handles the value, `TypeError` for an object or a function.
 * @example
 * ```ts
 * const arrow = (sort?: 'asc' | 'desc') =>
 *   whenValue(sort, { asc: () => '↑', desc: () => '↓', [none]: () => '' })
 * arrow('asc') // => '↑'
 * ```
 */
export function whenValue<
  Value extends Tag | null | undefined | NonNullable<unknown>,
  Table extends ValueTable<Resolved<Value, Now>, Names, ResultHint<Expected>>,
  Names extends PropertyKey = never,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireEveryValue<Resolved<Value, Now>, Names>,
  value: Value,
  handlers: CheckedValueTable<Resolved<Value, Now>, Names, Table, Expected>,
): TableResult<Table, Expected>
export function whenValue(value: unknown, table: object): unknown {
  if (typeof value === 'function') throw TypeError('Expected variant')
  const handler = findHandler(table, value ?? none, value)
  if (handler) return handler(value)
  throw new UnhandledVariantError(value, value as Tag)
}
