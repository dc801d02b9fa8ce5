import {
  type AnyName,
  type Checked,
  type DefaultKey,
  type Exhaustive,
  findHandler,
  type Generic,
  type Given,
  type Hint,
  type Key,
  type Keyed,
  type KeyFor,
  type Opaque,
  type Outcome,
  type Table,
  type Tag,
  tagOf,
  UnhandledVariantError,
} from '@unions/core'

/**
 * Calls the handler for a value's tag with the whole value, and returns the result. The table needs
 * every tag, or `_`, and `[none]` if the value may have no tag.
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
  H extends Table<U, DefaultKey<U>, N, Hint<R>>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: Keyed<DefaultKey<U>, Exhaustive<U, DefaultKey<U>, N>, U>,
  value: U,
  handlers: [N] extends [unknown]
    ? Checked<U, DefaultKey<U>, N, H, R>
    : { [P in AnyName<N>]: (variant: Given<U, DefaultKey<U>, N, P>) => never },
): Outcome<H, R>
/** `when`, with the key named: `when(shape, 'kind', {…})`. */
export function when<
  U,
  K extends KeyFor<U>,
  H extends Table<U, K, N, Hint<R>>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: Exhaustive<U, K, N>,
  value: U,
  key: K,
  handlers: [N] extends [unknown]
    ? Checked<U, K, N, H, R>
    : { [P in AnyName<N>]: (variant: Given<U, K, N, P>) => never },
): Outcome<H, R>
/** `when`, for a value whose type is generic. */
export function when<
  V extends Generic.Value<Generic.KeyAmong<Keys>>,
  Keys extends PropertyKey,
  H extends Generic.Table<V, Generic.KeyAmong<Keys>, N, R>,
  N extends PropertyKey = never,
  R = unknown,
  G extends Generic.Test = Generic.Examine<V, Generic.KeyAmong<Keys>, Generic.Named<N>>,
>(
  value: Generic.WithKeys<V, Keys> & Opaque<Generic.Covered<Generic.KeyAmong<Keys>, N>, N>,
  handlers: Generic.Checked<N, H, R>,
  ...generic: Generic.Only<G>
): Outcome<H, R>
/** `when`, for a value whose type is generic, with the key named. */
export function when<
  V extends Generic.Value<K>,
  K extends Key,
  H extends Generic.Table<V, K, N, R>,
  N extends PropertyKey = never,
  R = unknown,
  G extends Generic.Test = Generic.Examine<V, K, Generic.Named<N>>,
>(
  value: V & Opaque<Generic.Covered<K, N>, N>,
  key: K,
  handlers: Generic.Checked<N, H, R>,
  ...generic: Generic.Only<G>
): Outcome<H, R>
export function when(
  value: unknown,
  ...args: [table: object] | [key: Key | undefined, table: object]
): unknown {
  return args.length === 1
    ? whenKeyed(value, undefined, args[0])
    : whenKeyed(value, args[0], args[1])
}

export function whenKeyed(value: unknown, key: Key | undefined, table: object): unknown {
  const tag = tagOf(value, key)
  const handler = findHandler(table, tag, value)
  if (handler) return handler(value)
  throw new UnhandledVariantError(value, tag as Tag)
}
