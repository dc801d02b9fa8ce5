import {
  type AnyName,
  type AsyncHandler,
  type Checked,
  type DefaultKey,
  findHandler,
  type Generic,
  type Given,
  type HandlesNone,
  type Hint,
  type Key,
  type Keyed,
  type KeyFor,
  type Opaque,
  type Outcome,
  type Table,
  tagOf,
  type Unhandled,
} from '@unions/core'

/** A `this` type that rejects a `_` in the table, where it would hide `otherwise`. */
export type OneFallback<N> = '_' extends N
  ? 'fold takes its fallback as the last argument, not as _'
  : unknown

/** Gets the members that no handler took. */
export type Otherwise<U, K extends Key, N, R> = (variant: Unhandled<U, K, N>) => Hint<R>

/** What the handlers in `H` and the fallback `F` return. An empty table leaves `H` uninferred. */
export type Folded<N, H, F, R> = Outcome<[N] extends [never] ? { _: F } : H & { _: F }, R>

export type Fallback = (value: unknown) => unknown

/**
 * Calls the handler for a value's tag if there is one, and else `otherwise`.
 *
 * @throws `TypeError` if the value has no tag.
 * @example
 * ```ts
 * type Load = { type: 'idle' } | { type: 'busy' } | { type: 'done'; rows: number }
 * const label = (load: Load) => fold(load, { done: ({ rows }) => `${rows} rows` }, (rest) => rest.type)
 * label({ type: 'busy' }) // => 'busy'
 * ```
 */
export function fold<
  U,
  H extends Table<U, DefaultKey<U>, N, Hint<R>>,
  F extends Otherwise<U, DefaultKey<U>, N, R>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: Keyed<DefaultKey<U>, HandlesNone<U, DefaultKey<U>, N, OneFallback<N>>, U>,
  value: U,
  handlers: [N] extends [unknown]
    ? Checked<U, DefaultKey<U>, N, H, R>
    : { [P in AnyName<N>]: (variant: Given<U, DefaultKey<U>, N, P>) => never },
  otherwise: AsyncHandler<F, R>,
): Folded<N, H, F, R>
/** `fold`, with the key named: `fold(shape, 'kind', {…}, otherwise)`. */
export function fold<
  U,
  K extends KeyFor<U>,
  H extends Table<U, K, N, Hint<R>>,
  F extends Otherwise<U, K, N, R>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: HandlesNone<U, K, N, OneFallback<N>>,
  value: U,
  key: K,
  handlers: [N] extends [unknown]
    ? Checked<U, K, N, H, R>
    : { [P in AnyName<N>]: (variant: Given<U, K, N, P>) => never },
  otherwise: AsyncHandler<F, R>,
): Folded<N, H, F, R>
/** `fold`, for a value whose type is generic. */
export function fold<
  V extends Generic.Value<Generic.KeyAmong<Keys>>,
  Keys extends PropertyKey,
  H extends Generic.Table<V, Generic.KeyAmong<Keys>, N, R>,
  F extends (rest: Generic.Rest<V, Generic.KeyAmong<Keys>, N>) => Hint<R>,
  N extends PropertyKey = never,
  R = unknown,
  G extends Generic.Test = Generic.Examine<V, Generic.KeyAmong<Keys>, Generic.Named<N>>,
>(
  this: OneFallback<N>,
  value: Generic.WithKeys<V, Keys> & Opaque<Generic.Covered<Generic.KeyAmong<Keys>, N | '_'>, N>,
  handlers: Generic.Checked<N, H, R>,
  otherwise: AsyncHandler<F, R>,
  ...generic: Generic.Only<G>
): Folded<N, H, F, R>
/** `fold`, for a value whose type is generic, with the key named. */
export function fold<
  V extends Generic.Value<K>,
  K extends Key,
  H extends Generic.Table<V, K, N, R>,
  F extends (rest: Generic.Rest<V, K, N>) => Hint<R>,
  N extends PropertyKey = never,
  R = unknown,
  G extends Generic.Test = Generic.Examine<V, K, Generic.Named<N>>,
>(
  this: OneFallback<N>,
  value: V & Opaque<Generic.Covered<K, N | '_'>, N>,
  key: K,
  handlers: Generic.Checked<N, H, R>,
  otherwise: AsyncHandler<F, R>,
  ...generic: Generic.Only<G>
): Folded<N, H, F, R>
export function fold(
  value: unknown,
  ...args:
    | [table: object, otherwise: Fallback]
    | [key: Key | undefined, table: object, otherwise: Fallback]
): unknown {
  return args.length === 2
    ? foldKeyed(value, undefined, args[0], args[1])
    : foldKeyed(value, args[0], args[1], args[2])
}

export function foldKeyed(
  value: unknown,
  key: Key | undefined,
  table: object,
  otherwise: Fallback,
): unknown {
  const handler = findHandler(table, tagOf(value, key), value)
  return (handler || otherwise)(value)
}
