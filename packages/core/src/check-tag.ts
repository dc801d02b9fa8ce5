import type { Tag } from './internal/unions/tag.js'

/**
 * Returns a tag as it is, after checking that it is one. As a property name, `undefined` or
 * `['ok']` would turn into a string, and could reach a handler by accident. The bundler plugin's
 * output imports this function: applications do not need it.
 *
 * @hidden
 * @param tag - What was read from a value's key.
 * @returns The same tag.
 * @throws `TypeError` if the tag is missing, or is an object.
 * @example
 * ```ts
 * import { checkTag } from '@unions/core'
 *
 * checkTag(0) // => 0
 * checkTag(undefined) // throws 'Expected variant'
 * ```
 */
export function checkTag(tag: unknown): Tag {
  if (typeof (tag ?? null) === 'object') throw TypeError('Expected variant')
  return tag as Tag
}
