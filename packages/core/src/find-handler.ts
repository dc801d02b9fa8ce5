import type { Tag } from './key.js'

/** A handler with its types erased, as the code behind a typed signature sees it. */
type Erased = (...values: unknown[]) => unknown

/** Only own properties count, or a tag such as `toString` would find a method of `Object`. */
export function ownHandler(handlers: object, tag: Tag): Erased | false | undefined {
  return (
    Object.hasOwn(handlers, tag as string) && (handlers as Record<string, Erased>)[tag as string]
  )
}

/**
 * Finds a table's own handler for a tag, else its `_`. The result is falsy if it has neither.
 *
 * @example
 * ```ts
 * findHandler({ sum: Math.max, _: Math.min }, 'toString') // => Math.min
 * ```
 */
export function findHandler(handlers: object, tag: Tag): Erased | false | undefined {
  return ownHandler(handlers, tag) || ownHandler(handlers, '_')
}
