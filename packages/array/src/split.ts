import { type DefaultKey, type Tag, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
  type FoundMembers,
  type GenericFound,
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
 * The values that have a tag, or one of several, and then the others, each in order.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * const [oks, others] = split(results, 'ok')
 * oks.map((ok) => ok.data) // => [1, 2]
 * others.map((err) => err.data) // => ['late']
 * ```
 */
export function split<U, const W extends TagQuery<U, DefaultKey<U>>>(
  this: RequireKey<DefaultKey<U>, unknown, U>,
  values: Iterable<U>,
  tag: W,
): [FoundMembers<U, DefaultKey<U>, W>[], OtherMembers<U, DefaultKey<U>, W>[]]
/** `split`, with the key named: `split(shapes, 'kind', 'circle')`. */
export function split<U, K extends KeyFor<U>, const W extends TagQuery<U, K>>(
  values: Iterable<U>,
  key: K,
  tag: W,
): [FoundMembers<U, K, W>[], OtherMembers<U, K, W>[]]
/** `split`, for a value whose type is generic. */
export function split<
  V extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, DefaultKeyAmong<Keys>, W>,
>(
  values: Iterable<WithKeysInferred<V, Keys>>,
  tag: W,
  ...stepAside: StepAside<G>
): [GenericFound<V, DefaultKeyAmong<Keys>, W>[], GenericOthers<V, DefaultKeyAmong<Keys>, W>[]]
/** `split`, for a value whose type is generic, with the key named. */
export function split<
  V extends GenericValue<K>,
  K extends KeyName,
  const W extends Tag | readonly Tag[],
  G extends WrongOverload = ProbeValue<V, K, W>,
>(
  values: Iterable<V>,
  key: K,
  tag: W,
  ...stepAside: StepAside<G>
): [GenericFound<V, K, W>[], GenericOthers<V, K, W>[]]
export function split(
  values: Iterable<unknown>,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): unknown[] {
  return args.length === 1
    ? splitKeyed(values, undefined, args[0])
    : splitKeyed(values, args[0], args[1])
}

function splitKeyed(
  values: Iterable<unknown>,
  key: KeyName | undefined,
  wanted: unknown,
): unknown[] {
  const found: unknown[] = []
  const others: unknown[] = []
  for (const value of values) {
    const half = tagMatches(tagOf(value, key), wanted) ? found : others
    half.push(value)
  }
  return [found, others]
}
