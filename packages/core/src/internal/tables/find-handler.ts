import { checkTag } from '../../check-tag.js'
import { none } from '../../none.js'
import type { Tag } from '../unions/tag.js'
import type { NoneSymbol } from './names.js'

/** A handler, as the code behind a typed signature sees it. */
interface VariadicHandler {
  (...values: unknown[]): unknown
  /** Set by `oneOf`, so that `match` passes more than the `data`. */
  takesVariant?: true
}
type MaybeHandler = VariadicHandler | false | undefined

/**
 * Only own properties count, or an untrusted tag could call a method of `Object`, or a private
 * one of a class. `Object.hasOwn` is slower, and Safari before 15.4 lacks it.
 */
export function ownHandler(table: object, name: Tag | NoneSymbol): MaybeHandler {
  const key = name as string
  const handler = (table as Record<string, VariadicHandler>)[key]
  // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
  if (!handler || {}.hasOwnProperty.call(table, key)) return handler
  if (key in {}) return undefined
  // The compiler counts a class's method as a handler, so it must not be passed over.
  throw TypeError(`Make method "${String(key)}" a field`)
}

/**
 * Finds a table's own handler for a tag, else its `_`. The result is falsy if it has neither.
 */
export function findHandler(table: object, tag: Tag | NoneSymbol): MaybeHandler
/**
 * The same for a tag that is not checked yet, as it was read from `value`. If there is none, it
 * finds the table's `[none]`, or else throws a `TypeError`.
 */
export function findHandler(table: object, tag: unknown, value: unknown): MaybeHandler
export function findHandler(table: object, tag: unknown, value?: unknown): MaybeHandler {
  return (
    // Of the primitives, only `null` and `undefined` go to `[none]`.
    (tag == null && typeof (value ?? null) === 'object' && ownHandler(table, none)) ||
    ownHandler(table, checkTag(tag)) ||
    ownHandler(table, '_')
  )
}
