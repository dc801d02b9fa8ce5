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
import type { Narrowable, ProvenByTag } from './internal/proven.js'

/**
 * Tests whether a value has the given tag, and narrows it in both branches.
 *
 * @param value - A value of any union, or `null` or `undefined`.
 * @param tag - One tag, or an array of tags. They are compared with `===`.
 * @returns Whether the value has one of the tags. It is `false` for a value with no tag.
 * @remarks
 * If the tag is in a variable of type `'a' | 'b'` or `Tag[]`, a failed test rules nothing out. A
 * passed one shows an optional `[Symbol.species]` in the value's type, which no value has.
 * @example
 * ```ts
 * import { is } from '@unions/guards'
 *
 * const [result] = await Promise.allSettled([Promise.resolve(7)])
 * const value = is(result, 'status', 'fulfilled') ? result.value : 0
 * value // => 7
 * ```
 */
export function is<
  Value,
  const Query extends QueryFor<Value, DefaultKeyOf<Value, Now>, Query, Now>,
  Now = unknown,
>(
  this: RequireDefaultKey<Value, Now>,
  value: Value | Narrowable<Now>,
  tag: Query,
): value is ProvenByTag<Value, DefaultKeyOf<Value, Now>, Query, Now>
/**
 * Tests whether a value has the given tag. The tag is read from `key`:
 * `is(shape, 'kind', 'circle')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function is<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  const Query extends QueryFor<Value, Key, Query, Now>,
  Now = unknown,
>(
  value: Value | Narrowable<Now>,
  key: Key,
  tag: Query,
): value is ProvenByTag<Value, Key, Query, Now>
export function is(
  value: unknown,
  ...args: [tag: unknown] | [key: KeyName | undefined, tag: unknown]
): boolean {
  return args.length === 1
    ? tagMatches(tagOf(value), args[0])
    : tagMatches(tagOf(value, args[0]), args[1])
}
