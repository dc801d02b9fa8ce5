import {
  type Checked,
  checkTag,
  type DefaultKey,
  findHandler,
  type Keyed,
  type Missing,
  type Table,
  type TagKey,
  type TagOf,
  tagOf,
  type Without,
} from '@unions/core'

/**
 * The members of `U` that predicates with names `N` can keep.
 *
 * @example
 * ```ts
 * const kept: Predicated<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'on' }
 * ```
 */
export type Predicated<U, K extends string, N> = Without<
  U,
  Extract<Missing<U, K, N>, TagOf<U, K>>,
  K
>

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
  H extends Table<U, DefaultKey<U>, N, boolean>,
  N extends PropertyKey = never,
>(
  this: Keyed<DefaultKey<U>>,
  values: Iterable<U>,
  predicates: Checked<U, DefaultKey<U>, N, H, boolean>,
): Predicated<U, DefaultKey<U>, N>[]
export function filterBy<
  U,
  K extends TagKey<U>,
  H extends Table<U, K, N, boolean>,
  N extends PropertyKey = never,
>(values: Iterable<U>, key: K, predicates: Checked<U, K, N, H, boolean>): Predicated<U, K, N>[]
export function filterBy(
  values: Iterable<unknown>,
  key: unknown,
  predicates: unknown = key,
): unknown[] {
  const kept: unknown[] = []
  for (const value of values) {
    const predicate = findHandler(predicates as object, checkTag(tagOf(value, key as string)))
    // biome-ignore lint/complexity/useOptionalChain: it may be false, which ?. does not skip
    if (predicate && predicate(value)) kept.push(value)
  }
  return kept
}
