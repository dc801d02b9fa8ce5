import type { Tag } from './internal/unions/tag.js'

/**
 * Thrown when nothing handles a tag. The message names the tag and holds no payload, so it is safe
 * to log. Where a program may hold two copies of this package, test `name` and not `instanceof`.
 *
 * @example
 * ```ts
 * const error = new UnhandledVariantError(venum('paused', 3), 'paused')
 * error.name // => 'UnhandledVariantError'
 * error.variant // => { tag: 'paused', data: 3 }
 * ```
 */
export class UnhandledVariantError extends Error {
  /** The same in every copy and version of this package, and after minification. */
  override readonly name: 'UnhandledVariantError' = 'UnhandledVariantError'
  /** The value that nothing handled. */
  declare readonly variant: unknown

  constructor(variant: unknown, tag: Tag) {
    super(`Handler not found for variant "${tag}" and no default '_' handler was provided.`)
    this.variant = variant
  }
}
