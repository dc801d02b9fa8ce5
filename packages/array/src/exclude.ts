import { type DefaultKey, type Tag, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
  type GenericOthers,
  type GenericValue,
  type KeyFor,
  type KeyName,
  type OtherMembers,
  type ProbeValue,
  type RequireKey,
  type StepAside,
  type TagQuery,
  tagMatches,
  type WithKeysInferred,
  type WrongOverload,
} from '@unions/core/internal'

/**
 * The values that do not have a tag, or any of several, in order.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * exclude(results, 'ok').map((err) => err.data) // => ['late']
 * ```
 */
export function exclude<U, const W extends TagQuery<U, DefaultKey<U>>>(
  this: RequireKey<DefaultKey<U>, unknown, U>,
  values: Iterable<U>,
  tag: W,
): OtherMembers<U, DefaultKey<U>, W>[]
/** `exclude`, with the key named: `exclude(shapes, 'kind', 'circle')`. */
export function exclude<U, K extends KeyFor<U>, const W extends TagQuery<U, K>>(
  values: Iterable<U>,
  key: K,
  tag: W,
): OtherMembers<U, K, W>[]
/** `exclude`, for a value whose type is generic. */
export function exclude<
  V extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, DefaultKeyAmong<Keys>, W>,
>(
  values: Iterable<WithKeysInferred<V, Keys>>,
  tag: W,
  ...stepAside: StepAside<G>
): GenericOthers<V, DefaultKeyAmong<Keys>, W>[]
/** `exclude`, for a value whose type is generic, with the key named. */
export function exclude<
  V extends GenericValue<K>,
  K extends KeyName,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, K, W>,
>(values: Iterable<V>, key: K, tag: W, ...stepAside: StepAside<G>): GenericOthers<V, K, W>[]
export function exclude(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): unknown[] {
  return args.length === 1
    ? excludeKeyed(values, undefined, args[0])
    : excludeKeyed(values, args[0], args[1])
}

function excludeKeyed(
  values: Iterable<unknown>,
  key: KeyName | undefined,
  wanted: unknown,
): unknown[] {
  const others: unknown[] = []
  for (const value of values) if (!tagMatches(tagOf(value, key), wanted)) others.push(value)
  return others
}
