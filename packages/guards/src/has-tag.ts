import { type Tag, tagOf } from '@unions/core'
import {
  type HiddenUntil,
  type LiteralOf,
  type PossibleTags,
  tagMatches,
} from '@unions/core/internal'
import type { OneSided, OneSidedIfUncertain } from './internal/proven.js'

/** An object with tag `W` under key `K`. A key that is not a literal tells nothing. */
type ShapeWithTag<K extends string, W> = K extends unknown
  ? string extends K
    ? object
    : { [P in K]: PossibleTags<W> | LiteralOf<PossibleTags<W>> }
  : never

/** The members of `Input` that have the shape `S`, or else what the compiler would narrow it to. */
type MembersWithShape<Input, S> = [Extract<Input, S>] extends [never]
  ? Input & S
  : Extract<Input, S>

/** What a passed test proves. With a key or tags that are not certain, a failed one proves nothing. */
type ProvenByHasTag<Input, K extends string, W> = HiddenUntil<
  unknown extends OneSidedIfUncertain<W> & OneSidedIfUncertain<K>
    ? ShapeWithTag<K, W>
    : unknown extends Input
      ? ShapeWithTag<K, W>
      : MembersWithShape<Input, ShapeWithTag<K, W>> & OneSided,
  W
>

/**
 * Whether unknown input is an object with a tag. It never throws, and claims only the tag: checking
 * a payload is a schema library's job.
 *
 * @example
 * ```ts
 * const input: unknown = JSON.parse('{ "type": "ping" }')
 * hasTag(input, 'type', ['ping', 'pong']) // => true
 * hasTag(null, 'type', 'ping') // => false
 * ```
 */
export function hasTag<K extends string, const W extends Tag | readonly Tag[], Input = unknown>(
  input: Input | ProvenByHasTag<Input, K, W>,
  key: K,
  tag: W,
): input is ProvenByHasTag<Input, K, W>
export function hasTag(input: unknown, key: string, tag: unknown): boolean {
  try {
    return Object(input) === input && tagMatches(tagOf(input, key), tag)
  } catch {
    // A getter that throws, a revoked proxy, or a window from another origin.
    return false
  }
}
