import { type DefaultKey, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
  type FoundMembers,
  type GenericFound,
  type GenericOthers,
  type GenericQuery,
  type GenericValue,
  type KeyArgument,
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
 * Separates the values that have the given tag from the others.
 *
 * @param values - An array, or any other iterable.
 * @param tag - One tag, or an array of tags.
 * @returns Two new arrays, in order and narrowed: what `filter` would give, and what `exclude`
 *   would.
 * @example
 * ```ts
 * import { split } from '@unions/array'
 * import { venum } from '@unions/core'
 *
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * const [oks, others] = split(results, 'ok')
 * oks.map((ok) => ok.data) // => [1, 2]
 * others.map((err) => err.data) // => ['late']
 * ```
 */
export function split<Union, const Query extends TagQuery<Union, DefaultKey<Union>>>(
  this: RequireKey<DefaultKey<Union>, unknown, Union>,
  values: Iterable<Union>,
  tag: Query,
): [
  FoundMembers<Union, DefaultKey<Union>, Query>[],
  OtherMembers<Union, DefaultKey<Union>, Query>[],
]
/**
 * Separates the values that have the given tag from the others. The tag is read from `key`:
 * `split(shapes, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function split<
  Union,
  Key extends KeyArgument<Union, Key>,
  const Query extends TagQuery<Union, Key>,
>(
  values: Iterable<Union>,
  key: Key,
  tag: Query,
): [FoundMembers<Union, Key, Query>[], OtherMembers<Union, Key, Query>[]]
/** `split`, for a value whose type is generic. */
export function split<
  Value extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const Query extends GenericQuery<Value>,
  Now = unknown,
  Probe extends WrongOverload = ProbeValue<Value, DefaultKeyAmong<Keys>, Query, Now>,
>(
  values: Iterable<WithKeysInferred<Value, Keys>>,
  tag: Query,
  ...stepAside: StepAside<Probe>
): [
  GenericFound<Value, DefaultKeyAmong<Keys>, Query>[],
  GenericOthers<Value, DefaultKeyAmong<Keys>, Query>[],
]
/** `split`, for a value whose type is generic, with the key named. */
export function split<
  Value extends GenericValue<Key>,
  Key extends KeyName,
  const Query extends GenericQuery<Value>,
  Now = unknown,
  Probe extends WrongOverload = ProbeValue<Value, Key, Query, Now>,
>(
  values: Iterable<Value>,
  key: Key,
  tag: Query,
  ...stepAside: StepAside<Probe>
): [GenericFound<Value, Key, Query>[], GenericOthers<Value, Key, Query>[]]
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
