import type { Tag } from '@unions/core'
import { is } from './is.js'

/** An object with tag `W` under key `K`. A key that is not a literal tells nothing. */
type Tagged<K extends string, W> = K extends unknown
  ? string extends K
    ? object
    : { [P in K]: W extends readonly (infer T)[] ? T : W }
  : never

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
export function hasTag<K extends string, const W extends Tag | readonly Tag[]>(
  input: unknown,
  key: K,
  tag: W,
): input is Tagged<K, W> {
  try {
    return Object(input) === input && is<unknown, string, never>(input, key, tag as never)
  } catch {
    // A getter that throws, a revoked proxy, or a window from another origin.
    return false
  }
}
