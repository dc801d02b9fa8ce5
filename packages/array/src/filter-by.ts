import { type DefaultKey, tagOf } from '@unions/core'
import {
  type CheckedTable,
  findHandler,
  type HandledMembers,
  type HandlerTable,
  type KeyFor,
  type KeyName,
  type OneOfNames,
  type RequireKey,
  type RequireNoneHandler,
} from '@unions/core/internal'

/**
 * The members of `U` that predicates with names `N` can keep.
 *
 * @example
 * ```ts
 * const kept: Predicated<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'on' }
 * ```
 */
export type Predicated<U, K extends KeyName, N> = '_' extends N ? U : HandledMembers<U, K, N>

/**
 * The values that pass the predicate for their tag, or else `_`, in order. A value with no
 * predicate is dropped, from the type too.
 *
 * @throws `TypeError` for a value that has no tag.
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 20)]
 * filterBy(results, { ok: (ok) => ok.data > 9 }) // => [{ tag: 'ok', data: 20 }]
 * ```
 */
export function filterBy<
  U,
  H extends HandlerTable<U, DefaultKey<U>, N, boolean>,
  N extends PropertyKey = never,
>(
  this: RequireKey<DefaultKey<U>, RequireNoneHandler<U, DefaultKey<U>, N>, U>,
  values: Iterable<U>,
  predicates: CheckedTable<U, DefaultKey<U>, N, H, boolean, 'variant', boolean>,
): Predicated<U, DefaultKey<U>, N | OneOfNames<H>>[]
/** `filterBy`, with the key named: `filterBy(shapes, 'kind', {…})`. */
export function filterBy<
  U,
  K extends KeyFor<U>,
  H extends HandlerTable<U, K, N, boolean>,
  N extends PropertyKey = never,
>(
  this: RequireNoneHandler<U, K, N>,
  values: Iterable<U>,
  key: K,
  predicates: CheckedTable<U, K, N, H, boolean, 'variant', boolean>,
): Predicated<U, K, N | OneOfNames<H>>[]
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
