import {
  type Checked,
  checkTag,
  type DefaultKey,
  type Exhaustive,
  findHandler,
  type Keyed,
  type Outcome,
  type Table,
  type TagKey,
  tagOf,
  UnhandledVariantError,
} from '@unions/core'

/**
 * Calls the handler for a value's tag with the whole value, and returns the result. The table needs
 * every tag, or `_`.
 *
 * @throws `UnhandledVariantError` if nothing handles the tag, `TypeError` if the value has none.
 * @example
 * ```ts
 * type Shape = { kind: 'square'; side: number } | { kind: 'rect'; w: number; h: number }
 * const area = (shape: Shape) =>
 *   when(shape, 'kind', { square: ({ side }) => side ** 2, rect: ({ w, h }) => w * h })
 * area({ kind: 'rect', w: 2, h: 3 }) // => 6
 * ```
 */
export function when<
  U,
  H extends Table<U, DefaultKey<U>, N, R>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: Keyed<DefaultKey<U>, Exhaustive<U, DefaultKey<U>, N>>,
  value: U,
  handlers: Checked<U, DefaultKey<U>, N, H, R>,
): Outcome<H, R>
export function when<
  U,
  K extends TagKey<U>,
  H extends Table<U, K, N, R>,
  N extends PropertyKey = never,
  R = unknown,
>(this: Exhaustive<U, K, N>, value: U, key: K, handlers: Checked<U, K, N, H, R>): Outcome<H, R>
export function when(value: unknown, key: unknown, handlers?: unknown): unknown {
  const tag = checkTag(tagOf(value, key as string))
  const handler = findHandler((handlers ?? key) as object, tag)
  if (handler) return handler(value)
  throw new UnhandledVariantError(value, tag)
}
