import type { Tag } from './internal/unions/tag.js'

/**
 * The error for a tag that has no handler. This happens when data holds a tag that its type does
 * not list.
 *
 * The message names the tag and nothing else from the value, so it is safe to log. If your program
 * may hold two copies of `@unions/core`, such as two versions or the ESM and the CommonJS build,
 * test `name`: `instanceof` recognises the errors of only one copy.
 *
 * `@unions/helpers` exports it too.
 *
 * @example
 * ```ts
 * import { UnhandledVariantError, venum } from '@unions/core'
 *
 * const error = new UnhandledVariantError(venum('paused', 3), 'paused')
 * error.name // => 'UnhandledVariantError'
 * error.variant // => { tag: 'paused', data: 3 }
 * ```
 */
export class UnhandledVariantError extends Error {
  /** Always `'UnhandledVariantError'`, in every copy of this package and after minification. */
  override readonly name: 'UnhandledVariantError' = 'UnhandledVariantError'
  /** The value that had no handler. */
  declare readonly variant: unknown

  constructor(variant: unknown, tag: Tag) {
    super(`Handler not found for variant "${tag}" and no default '_' handler was provided.`)
    this.variant = variant
  }
}
