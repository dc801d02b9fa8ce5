// What a handler table may hold. `check.ts` has what it must hold, and `outcome.ts` what it returns.
//
// A function that takes a table infers three things:
//   N  the names it gives. They are known before any handler is typed, so they can narrow `_`.
//   H  the table itself, for its handlers' return types.
//   R  the return type that the call's context expects, which is passed on to the handlers.

import type { None, none } from '../../none.js'
import type { TagOf } from '../../tag-of.js'
import type { HasData } from '../../venum.js'
import type { Key } from '../unions/key.js'
import type { Index, IsIndexed } from '../unions/lookup.js'
import type { IsTagged, Singles, Tagged, Tags, Untagged } from '../unions/members.js'
import type { IsOpen, Label, Minus } from '../unions/tag.js'
import type { Labels, OneOfEntry, Taken, Unhandled } from './names.js'

/** What a handler gets and returns: payload to `R`, variant to `R`, or variant to its own type. */
export type Style = 'data' | 'variant' | 'same'

/**
 * Named, so that what the handler gets is worked out once and not at each use of it. An alias would
 * have its arguments worked out a second time, for its name.
 */
interface Taking<V, R> {
  // biome-ignore lint/style/useShorthandFunctionType: see above
  (variant: V): R
}
type Handler<V, R, S extends Style> = S extends 'same' ? Taking<V, V> : Taking<V, R>

/** The members that a handler called `Name` would get. */
type Answering<U, K extends Key, Name> = U extends unknown
  ? Name extends Labels<TagOf<U, K>>
    ? U
    : never
  : never

/** Members `V`, which all carry tag `T`, narrowed to it if one carries others too. */
type Only<V extends { [P in K]: unknown }, K extends Key, T> = V[K] extends T
  ? V
  : Answering<Singles<V, K>, K, Label<T>>

/** A handler for each string or number tag that is `Listed`. */
type ByTag<
  I extends Record<PropertyKey, { [P in K]: unknown }>,
  K extends Key,
  Listed extends PropertyKey,
  R,
  S extends Style,
> = S extends 'data'
  ? { [T in Listed]?: Taking<(I[T] & HasData)['data'], R> }
  : S extends 'same'
    ? { [T in Listed]?: Handler<Only<I[T], K, T>, R, S> }
    : { [T in Listed]?: Taking<Only<I[T], K, T>, R> }

/** A handler for each name, where the tags are open or hold a boolean. */
type ByName<U, K extends Key, Names extends string, R, S extends Style> = {
  [P in Names]?: S extends 'data'
    ? Taking<(Answering<U, K, P> & HasData)['data'], R>
    : Handler<Answering<Singles<U, K>, K, P>, R, S>
}

/** Every object inherits these. Unless the table gives one, it must not be taken for a handler. */
// biome-ignore lint/complexity/noBannedTypes: its keys are what is wanted
type Inherited<N> = Minus<keyof Object, N>
type Special<T> = T & ('_' | Inherited<never>)

/** The tags `T` that a table with names `N` can have a handler for. */
export type Offered<T, N> = ([Special<T>] extends [never] ? T : Exclude<T, '_' | Inherited<N>>) &
  PropertyKey

/** The names for tags `T` that no index holds: those that can be listed, and those given that fit a tag. */
export type Unindexed<T, N> = (Offered<Closed<Labels<T>>, N> | Extract<Taken<N>, Labels<T>>) &
  string
type Closed<Name> = Name extends unknown ? (IsOpen<Name> extends true ? never : Name) : never

/** The `unknown` branch stops the compiler from trying the generic form on every handler. */
type Cases<U, K extends Key, N, R, S extends Style> = [U] extends [never]
  ? unknown
  : IsIndexed<U, K> extends true
    ? ByTag<Index<U, K>, K, Offered<Tags<U, K>, N>, R, S>
    : ByName<U, K, Unindexed<Tags<U, K>, N>, R, S>

/** A `oneOf`'s own entry. It is there only if it is given, so that an editor does not offer it. */
type OneOfs<N, R> = OneOfEntry extends N ? { '(oneOf)'?: (variant: never) => R } : unknown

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
export type Table<U, K extends Key, N, R, S extends Style = 'variant'> = Cases<
  Tagged<U, K>,
  K,
  N,
  R,
  S
> &
  OneOfs<N, S extends 'same' ? U : R> & {
    _?: Handler<Unhandled<U, K, N>, R, S>
    [none]?: Handler<Untagged<U, K>, R, S>
  }

type AllCases<U, K extends Key, R, S extends Style> = Cases<
  Tagged<U, K>,
  K,
  Labels<Tags<U, K>>,
  R,
  S
>

/**
 * A table that needs no inference to be checked: it has every tag, or a `_` that takes any member.
 *
 * @example
 * ```ts
 * const table: Complete<{ type: 'on' } | { type: 'off' }, 'type', number> = { on: () => 1, _: () => 0 }
 * ```
 */
export type Complete<U, K extends Key, R, S extends Style = 'variant'> = (
  | (IsOpen<Labels<Tags<U, K>>> extends true ? never : Required<AllCases<U, K, R, S>>)
  | (AllCases<U, K, R, S> & { _: (variant: Tagged<U, K>) => R })
) &
  (IsTagged<U, K> extends true ? unknown : { [P in None]: (value: Untagged<U, K>) => R })
