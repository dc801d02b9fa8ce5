import { type Tag, tagOf } from '@unions/core'
import {
  type CertainTags,
  type HiddenUntil,
  type LiteralOf,
  type PossibleTags,
  tagMatches,
} from '@unions/core/internal'
import type { EachMarked } from './internal/proven.js'

/** An object with a tag of `Query` under `Key`. A key that is not a literal tells nothing. */
type ShapeWithTag<Key extends string, Query> = Key extends unknown
  ? string extends Key
    ? object
    : { [Name in Key]: PossibleTags<Query> | LiteralOf<PossibleTags<Query>> }
  : never

/** The members of `Input` that have the `Shape`, or else what the compiler would narrow it to. */
type MembersWithShape<Input, Shape> = [Extract<Input, Shape>] extends [never]
  ? Input & Shape
  : Extract<Input, Shape>

/**
 * What a passed test proves. With a key or tags that are not certain, a failed one proves nothing.
 */
type ProvenByHasTag<Input, Key extends string, Query> = HiddenUntil<
  [PossibleTags<Query>, Key] extends [CertainTags<Query>, CertainTags<Key>]
    ? ShapeWithTag<Key, Query>
    : unknown extends Input
      ? ShapeWithTag<Key, Query>
      : EachMarked<MembersWithShape<Input, ShapeWithTag<Key, Query>>>,
  Query
>

/**
 * Tests whether an `unknown` value is an object with the given tag.
 *
 * It never throws, and it checks only the tag. To check the other properties too, use `fits` or a
 * schema library.
 *
 * @param input - Any value, such as parsed JSON.
 * @param key - The property that holds the tag.
 * @param tag - One tag, or an array of tags.
 * @returns Whether the tag is there. If so, `input` is narrowed to an object with that tag.
 * @example
 * ```ts
 * import { hasTag } from '@unions/guards'
 *
 * const input: unknown = JSON.parse('{ "type": "ping" }')
 * hasTag(input, 'type', ['ping', 'pong']) // => true
 * hasTag(null, 'type', 'ping') // => false
 * ```
 */
export function hasTag<
  Key extends string,
  const Query extends Tag | readonly Tag[],
  Input = unknown,
>(
  input: Input | ProvenByHasTag<Input, Key, Query>,
  key: Key,
  tag: Query,
): input is ProvenByHasTag<Input, Key, Query>
export function hasTag(input: unknown, key: string, tag: unknown): boolean {
  try {
    return Object(input) === input && tagMatches(tagOf(input, key), tag)
  } catch {
    // A getter that throws, a revoked proxy, or a window from another origin.
    return false
  }
}
