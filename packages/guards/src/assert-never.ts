import { checkTag, tagOf, UnhandledVariantError } from '@unions/core'

/**
 * Makes a `switch` exhaustive. Call it in the `default` branch, where it compiles only if every
 * case is handled.
 *
 * @param value - The value that you switched on, or its tag.
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 * @returns It never returns.
 * @throws `UnhandledVariantError` if it is reached, because the data holds a tag that its type does
 *   not list.
 * @throws `TypeError` instead, if the value has no tag.
 * @example
 * ```ts
 * import { assertNever } from '@unions/guards'
 *
 * function watts(light: { type: 'on' } | { type: 'off' }): number {
 *   switch (light.type) {
 *     case 'on':
 *       return 60
 *     case 'off':
 *       return 0
 *     default:
 *       return assertNever(light)
 *   }
 * }
 * watts(JSON.parse('{ "type": "dim" }')) // throws 'Handler not found for variant "dim"'
 * ```
 */
export function assertNever(value: never, key?: string): never {
  const tag = typeof value === 'object' ? tagOf<unknown, string>(value, key) : value
  throw new UnhandledVariantError(value, checkTag(tag))
}
