import type { Checked, Exhaustive } from './check.js'
import { checkTag } from './check-tag.js'
import { ownHandler } from './find-handler.js'
import type { Tag } from './key.js'
import type { Complete, Outcome, Table } from './table.js'
import { UnhandledVariantError } from './unhandled-variant-error.js'

/**
 * The type of a table for `match` that is written away from the call: every tag, or some and `_`.
 *
 * @example
 * ```ts
 * const describe: Handlers<Venum<{ ok: number; err: Error }>, string> = {
 *   ok: (count) => `${count} rows`,
 *   err: (error) => error.message,
 * }
 * ```
 */
export type Handlers<U, R = unknown> = Complete<U, 'tag', R, 'data'>

/**
 * Calls the handler for a variant's tag with its `data`, and returns the result. The table needs
 * every tag, or `_`, which gets the whole variant.
 *
 * @throws `UnhandledVariantError` if nothing handles the tag, `TypeError` if the value has none.
 * @example
 * ```ts
 * const parse = (text: string) => (text ? venum('ok', Number(text)) : venum('empty'))
 * match(parse('21'), { ok: (n) => n * 2, empty: () => 0 }) // => 42
 * match(parse(''), { ok: String, _: (rest) => rest.tag }) // => 'empty'
 * ```
 */
export function match<
  U extends { readonly tag: Tag },
  H extends Table<U, 'tag', N, R, 'data'>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: Exhaustive<U, 'tag', N>,
  variant: U,
  handlers: Checked<U, 'tag', N, H, R, 'data'>,
): Outcome<H, R>
export function match(variant: { tag: Tag; data?: unknown }, handlers: object): unknown {
  const tag = checkTag(variant?.tag)
  let handler = tag !== '_' && ownHandler(handlers, tag)
  if (handler) return handler(variant.data)
  handler = ownHandler(handlers, '_')
  if (handler) return handler(variant)
  throw new UnhandledVariantError(variant, tag)
}
