import { tagOf } from '@unions/core'
import {
  type DefaultKeyOf,
  type KeyArgument,
  type KeyName,
  type QueryFor,
  type RequireDefaultKey,
  type Resolved,
  tagMatches,
} from '@unions/core/internal'
import type { FoundByTag, Narrowable } from './internal/proven.js'

/**
 * Throws unless a value has the given tag. The value is narrowed in the code that follows.
 *
 * @param value - A value of any union, or `null` or `undefined`.
 * @param tag - One tag, or an array of tags.
 * @returns Nothing.
 * @throws `TypeError` if the value has another tag, or none. The message names both:
 *   `Expected variant "a" but found "b"`. Its `cause` is the value.
 * @example
 * ```ts
 * import { assertIs } from '@unions/guards'
 *
 * const [result] = await Promise.allSettled([Promise.resolve(7)])
 * assertIs(result, 'status', 'fulfilled')
 * result.value // => 7
 * ```
 */
export function assertIs<
  Value,
  const Query extends QueryFor<Value, DefaultKeyOf<Value, Now>, Query, Now>,
  Now = unknown,
>(
  this: RequireDefaultKey<Value, Now>,
  value: Value | Narrowable<Now>,
  tag: Query,
): asserts value is FoundByTag<Value, DefaultKeyOf<Value, Now>, Query, Now>
/**
 * Throws unless a value has the given tag. The tag is read from `key`:
 * `assertIs(shape, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function assertIs<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  const Query extends QueryFor<Value, Key, Query, Now>,
  Now = unknown,
>(
  value: Value | Narrowable<Now>,
  key: Key,
  tag: Query,
): asserts value is FoundByTag<Value, Key, Query, Now>
export function assertIs(
  value: unknown,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): void {
  if (args.length === 1) assertTag(value, tagOf(value), args[0])
  else assertTag(value, tagOf(value, args[0]), args[1])
}

function assertTag(value: unknown, found: unknown, wanted: unknown): void {
  if (!tagMatches(found, wanted)) {
    throw TypeError(
      `Expected variant ${JSON.stringify(wanted)} but found ${JSON.stringify(found)}`,
      { cause: value },
    )
  }
}
