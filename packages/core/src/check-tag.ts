import type { Tag } from './internal/unions/tag.js'

/**
 * Passes a tag on, or throws a `TypeError` if it is missing or an object. As a property name,
 * `undefined` or `['ok']` would turn into a string and could reach a handler by accident.
 *
 * @example
 * ```ts
 * checkTag(0) // => 0
 * checkTag(undefined) // throws 'Expected variant'
 * ```
 */
export function checkTag(tag: unknown): Tag {
  if (typeof (tag ?? null) === 'object') throw TypeError('Expected variant')
  return tag as Tag
}
