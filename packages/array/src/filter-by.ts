import { type DefaultKey, tagOf } from '@unions/core'
import {
  findHandler,
  type HandledMembers,
  type HandlerTable,
  type KeyArgument,
  type KeyName,
  type NamesIfAny,
  type OneOfNames,
  type RequireDefaultNone,
  type RequireNoneHandler,
  type TableParameter,
} from '@unions/core/internal'

/**
 * The type of the values that `filterBy` keeps. It is exported so that TypeScript can name it in
 * your declaration files.
 *
 * @hidden
 * @example
 * ```ts
 * import type { Predicated } from '@unions/array'
 *
 * const kept: Predicated<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'on' }
 * ```
 */
export type Predicated<Union, Key extends KeyName, Names> = '_' extends Names
  ? Union
  : HandledMembers<Union, Key, Names>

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
  Union,
  Table extends HandlerTable<Union, DefaultKey<Union>, Names, boolean>,
  Names extends PropertyKey = NamesIfAny<Table>,
>(
  this: RequireDefaultNone<Union, Names>,
  values: Iterable<Union>,
  predicates: TableParameter<Union, DefaultKey<Union>, Names, Table, boolean, 'variant', boolean>,
): Predicated<Union, DefaultKey<Union>, Names | OneOfNames<Table>>[]
/**
 * Filters values with a test for each tag. The tag is read from `key`:
 * `filterBy(shapes, 'kind', {…})`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function filterBy<
  Union,
  Key extends KeyArgument<Union, Key>,
  Table extends HandlerTable<Union, Key, Names, boolean>,
  Names extends PropertyKey = NamesIfAny<Table>,
>(
  this: RequireNoneHandler<Union, Key, Names>,
  values: Iterable<Union>,
  key: Key,
  predicates: TableParameter<Union, Key, Names, Table, boolean, 'variant', boolean>,
): Predicated<Union, Key, Names | OneOfNames<Table>>[]
export function filterBy(
  values: Iterable<unknown>,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown[] {
  return args.length === 1
    ? filterByKeyed(values, undefined, args[0])
    : filterByKeyed(values, args[0], args[1])
}

function filterByKeyed(
  values: Iterable<unknown>,
  key: KeyName | undefined,
  table: object,
): unknown[] {
  const kept: unknown[] = []
  for (const value of values) {
    const predicate = findHandler(table, tagOf(value, key), value)
    // biome-ignore lint/complexity/useOptionalChain: it may be false, which ?. does not skip
    if (predicate && predicate(value)) kept.push(value)
  }
  return kept
}
