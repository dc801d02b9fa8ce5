import { type DefaultKey, type Tag, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
  type FoundMembers,
  type GenericFound,
  type GenericValue,
  type KeyFor,
  type KeyName,
  type ProbeValue,
  type RequireKey,
  type StepAside,
  type TagQuery,
  tagMatches,
  type WithKeysInferred,
  type WrongOverload,
} from '@unions/core/internal'

/**
 * The values that have a tag, or one of several, in order.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * filter(results, 'ok').map((ok) => ok.data) // => [1, 2]
 * ```
 */
export function filter<U, const W extends TagQuery<U, DefaultKey<U>>>(
  this: RequireKey<DefaultKey<U>, unknown, U>,
  values: Iterable<U>,
  tag: W,
): FoundMembers<U, DefaultKey<U>, W>[]
/** `filter`, with the key named: `filter(shapes, 'kind', 'circle')`. */
export function filter<U, K extends KeyFor<U>, const W extends TagQuery<U, K>>(
  values: Iterable<U>,
  key: K,
  tag: W,
): FoundMembers<U, K, W>[]
/** `filter`, for a value whose type is generic. */
export function filter<
  V extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, DefaultKeyAmong<Keys>, W>,
>(
  values: Iterable<WithKeysInferred<V, Keys>>,
  tag: W,
  ...stepAside: StepAside<G>
): GenericFound<V, DefaultKeyAmong<Keys>, W>[]
/** `filter`, for a value whose type is generic, with the key named. */
export function filter<
  V extends GenericValue<K>,
  K extends KeyName,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, K, W>,
>(values: Iterable<V>, key: K, tag: W, ...stepAside: StepAside<G>): GenericFound<V, K, W>[]
export function filter(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): unknown[] {
  return args.length === 1
    ? filterKeyed(values, undefined, args[0])
    : filterKeyed(values, args[0], args[1])
}

function filterKeyed(
  values: Iterable<unknown>,
  key: KeyName | undefined,
  wanted: unknown,
): unknown[] {
  const found: unknown[] = []
  for (const value of values) if (tagMatches(tagOf(value, key), wanted)) found.push(value)
  return found
}
