import { tagOf } from '@unions/core'
import {
  type DefaultKeyOf,
  findHandler,
  type HandledValues,
  type HandlerTable,
  type KeyArgument,
  type KeyName,
  type NamesIfAny,
  type OneOfNames,
  type PartialTable,
  type RequireNoneHandler,
  type Resolved,
} from '@unions/core/internal'

/**
 * The values that `filterBy` can keep, if its table has these `Names`.
 *
 * @hidden
 * @example
 * ```ts
 * import type { Predicated } from '@unions/array'
 *
 * const kept: Predicated<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'on' }
 * ```
 */
export type Predicated<Value, Key extends KeyName, Names, Now = unknown> = '_' extends Names
  ? Value
  : HandledValues<Value, Key, Names, Now>

/**
 * Filters values with a different test for each tag.
 *
 * @param values - An array, or any other iterable.
 * @param predicates - An object with a test for each tag that you want. `_` tests the values with
 *   any other tag, and `[none]` those with no tag.
 * @returns A new array of the values that passed, in order. A value whose tag has no test is left
 *   out, and so is its type.
 * @throws `TypeError` if a value has no tag and there is no `[none]` test.
 * @example
 * ```ts
 * import { filterBy } from '@unions/array'
 * import { venum } from '@unions/core'
 *
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 20)]
 * filterBy(results, { ok: (ok) => ok.data > 9 }) // => [{ tag: 'ok', data: 20 }]
 * ```
 */
export function filterBy<
  Value,
  Table extends HandlerTable<Value, DefaultKeyOf<Value, Now>, Names, boolean, Now>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Now = unknown,
>(
  this: RequireNoneHandler<Resolved<Value, Now>, DefaultKeyOf<Value, Now>, Names>,
  values: Iterable<Value>,
  predicates: PartialTable<Value, DefaultKeyOf<Value, Now>, Names, Table, boolean, Now>,
): Predicated<Value, DefaultKeyOf<Value, Now>, Names | OneOfNames<Table>, Now>[]
/**
 * Filters values with a test for each tag. The tag is read from `key`:
 * `filterBy(shapes, 'kind', {…})`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function filterBy<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  Table extends HandlerTable<Value, Key, Names, boolean, Now>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Now = unknown,
>(
  this: RequireNoneHandler<Resolved<Value, Now>, Key, Names>,
  values: Iterable<Value>,
  key: Key,
  predicates: PartialTable<Value, Key, Names, Table, boolean, Now>,
): Predicated<Value, Key, Names | OneOfNames<Table>, Now>[]
export function filterBy(
  values: Iterable<unknown>,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown[] {
  const [key, table] = args.length === 1 ? [undefined, args[0]] : args
  const kept: unknown[] = []
  for (const value of values) {
    const predicate = findHandler(table, tagOf(value, key), value)
    // biome-ignore lint/complexity/useOptionalChain: it may be false, which ?. does not skip
    if (predicate && predicate(value)) kept.push(value)
  }
  return kept
}
