// What a handler table may hold. `check.ts` has what it must hold.
//
// A function that takes a table infers three things:
//   N  the names it gives. They are known before any handler is typed, so they can narrow `_`.
//   H  the table itself, for its handlers' return types.
//   R  the return type that the call's context expects, which is passed on to the handlers.
import type { IsOpen, Label } from './key.js'
import type { Taken, Unhandled } from './names.js'
import type { TagOf } from './tag-of.js'
import type { Singles } from './variant-of.js'
import type { HasData } from './venum.js'

/** What a handler gets and returns: payload to `R`, variant to `R`, or variant to its own type. */
export type Style = 'data' | 'variant' | 'same'

type Handler<V, R, S extends Style> = S extends 'same' ? (variant: V) => V : (variant: V) => R
/** Named, so that the payload's type is worked out once and not at each use of the handler. */
type Unwrapper<Data, R> = (data: Data) => R

/** Members `V`, which all carry tag `T`, narrowed to it if one carries others too. */
type Only<V, K extends string, T> = V[K & keyof V] extends T
  ? V
  : Answering<Singles<V, K>, K, Label<T>>

/** The members that a handler called `Name` would get. */
type Answering<U, K extends string, Name> = U extends unknown
  ? Name extends Label<TagOf<U, K>>
    ? U
    : never
  : never

/**
 * The members by tag. Remapping keys is linear in the union; `Extract` per tag is quadratic. The
 * `Record` lets it be indexed without `keyof`, which would remap every key again.
 */
type Index<U, K extends keyof U> = { [V in U as V[K] & PropertyKey]: V } & Record<
  PropertyKey,
  unknown
>

/** A handler for each string or number tag in `Tags`. */
type ByTag<
  I extends Record<PropertyKey, unknown>,
  K extends string,
  Tags extends PropertyKey,
  R,
  S extends Style,
> = S extends 'data'
  ? { [T in Tags]?: Unwrapper<(I[T] & HasData)['data'], R> }
  : { [T in Tags]?: Handler<Only<I[T], K, T>, R, S> }

/** A handler for each name that the index cannot hold, such as `true`. */
type ByName<U, K extends string, Names extends string, R, S extends Style> = {
  [P in Names]?: S extends 'data'
    ? Unwrapper<(Answering<U, K, P> & HasData)['data'], R>
    : Handler<Answering<Singles<U, K>, K, P>, R, S>
}

/** Every object inherits these. Unless the table gives one, it must not be taken for a handler. */
// biome-ignore lint/complexity/noBannedTypes: its keys are what is wanted
type Inherited<N> = Exclude<keyof Object, N>
type Listed<Tags, Skipped> = ([Tags & Skipped] extends [never] ? Tags : Exclude<Tags, Skipped>) &
  PropertyKey

/**
 * If the tags are too many to list, as `string` is, the cases follow the names that the table gives.
 * The `unknown` branch stops the compiler from trying the generic form on every handler.
 */
type Cases<U, K extends string, N, R, S extends Style> = [U] extends [never]
  ? unknown
  : IsOpen<TagOf<U, K>> extends true
    ? ByName<U, K, Taken<N>, R, S>
    : ByTag<Index<U, K & keyof U>, K, Listed<TagOf<U, K>, '_' | Inherited<N>>, R, S> &
        ByName<U, K, Label<TagOf<U, K> & boolean>, R, S>

/**
 * The handlers that a table with names `N` may hold, each returning `R`. The last parameter says
 * what they get: the `'variant'`, its `'data'`, or the variant, to return the `'same'` type.
 *
 * @example
 * ```ts
 * const table: Table<{ type: 'on' } | { type: 'off' }, 'type', 'on', string> = {
 *   on: (on) => on.type,
 *   _: (off) => off.type,
 * }
 * ```
 */
export type Table<U, K extends string, N, R, S extends Style = 'variant'> = Cases<U, K, N, R, S> & {
  _?: Handler<Unhandled<U, K, N>, R, S>
}

/**
 * A table that needs no inference to be checked: it has every tag, or a `_` that takes any member.
 *
 * @example
 * ```ts
 * const table: Complete<{ type: 'on' } | { type: 'off' }, 'type', number> = { on: () => 1, _: () => 0 }
 * ```
 */
export type Complete<U, K extends string, R, S extends Style = 'variant'> =
  | (IsOpen<TagOf<U, K>> extends true ? never : Required<Cases<U, K, Label<TagOf<U, K>>, R, S>>)
  | (Cases<U, K, Label<TagOf<U, K>>, R, S> & { _: (variant: U) => R })

type Returned<F> = F extends (...values: never) => infer R ? R : never

/**
 * The union of what the handlers in `H` return. The first branch is never taken: it only gives the
 * compiler a place to infer `R` from the call's context.
 *
 * @example
 * ```ts
 * const result: Outcome<{ on: () => 1; off: () => null }, unknown> = null
 * ```
 */
export type Outcome<H, R> = [H] extends [never] ? R : Returned<H[keyof H]>
