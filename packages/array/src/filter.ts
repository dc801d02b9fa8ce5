import { type DefaultKey, tagOf } from '@unions/core'
import {
  type DefaultKeyAmong,
  type FoundMembers,
  type GenericFound,
  type GenericQuery,
  type GenericValue,
  type KeyArgument,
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
 * Keeps the values that have the given tag.
 *
 * @param values - An array, or any other iterable.
 * @param tag - One tag, or an array of tags.
 * @returns A new array of those values, in order and narrowed.
 * @remarks
 * To emit declarations for a function such as
 * `<T extends TagOf<Door>>(tag: T) => filter(doors, tag)`, annotate its result as
 * `VariantOf<Door, T>[]`. Otherwise they fail on TypeScript 5.0, and under pnpm they need
 * `@unions/core` among your own dependencies.
 * @example
 * ```ts
 * import { filter } from '@unions/array'
 * import { venum } from '@unions/core'
 *
 * const results = [venum('ok', 1), venum('err', 'late'), venum('ok', 2)]
 * filter(results, 'ok').map((ok) => ok.data) // => [1, 2]
 * ```
 */
export function filter<Union, const Query extends TagQuery<Union, DefaultKey<Union>>>(
  this: RequireKey<DefaultKey<Union>, unknown, Union>,
  values: Iterable<Union>,
  tag: Query,
): FoundMembers<Union, DefaultKey<Union>, Query>[]
/**
 * Keeps the values that have the given tag. The tag is read from `key`:
 * `filter(shapes, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function filter<
  Union,
  Key extends KeyArgument<Union, Key>,
  const Query extends TagQuery<Union, Key>,
>(values: Iterable<Union>, key: Key, tag: Query): FoundMembers<Union, Key, Query>[]
/** `filter`, for a value whose type is generic. */
export function filter<
  Value extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const Query extends GenericQuery<Value>,
  Now = unknown,
  Probe extends WrongOverload = ProbeValue<Value, DefaultKeyAmong<Keys>, Query, Now>,
>(
  values: Iterable<WithKeysInferred<Value, Keys>>,
  tag: Query,
  ...stepAside: StepAside<Probe>
): GenericFound<Value, DefaultKeyAmong<Keys>, Query>[]
/** `filter`, for a value whose type is generic, with the key named. */
export function filter<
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
): GenericFound<Value, Key, Query>[]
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
