import { checkTag, tagOf, UnhandledVariantError } from '@unions/core'

/**
 * Ends a hand-written `switch`: it compiles only if every case is handled. It takes the variant,
 * with its key unless that is `type` or `tag`, or the tag itself.
 *
 * @throws `UnhandledVariantError`, for a tag that the types did not know.
 * @example
 * ```ts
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
