import {
  findHandler,
  type Hint,
  none,
  type Outcome,
  type Tag,
  UnhandledVariantError,
  type ValueChecked,
  type ValueExhaustive,
  type ValueTable,
} from '@unions/core'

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
  V extends Tag | null | undefined | NonNullable<unknown>,
  H extends ValueTable<V, N, Hint<R>>,
  N extends PropertyKey = never,
  R = unknown,
>(this: ValueExhaustive<V, N>, value: V, handlers: ValueChecked<V, N, H, R>): Outcome<H, R>
export function whenValue(value: unknown, table: object): unknown {
  if (typeof value === 'function') throw TypeError('Expected variant')
  const handler = findHandler(table, value ?? none, value)
  if (handler) return handler(value)
  throw new UnhandledVariantError(value, value as Tag)
}
