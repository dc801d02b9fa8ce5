// How the names `N` that a table gives compare with the tags of a union.
import type { Label } from './key.js'
import type { TagOf } from './tag-of.js'
import type { Keep } from './variant-of.js'

// These two compare whole unions in one step, which spares a correct table the work per member.

/** Whether every tag has a handler of its own. */
export type Covers<U, K extends string, N> =
  '_' extends TagOf<U, K> ? false : Label<TagOf<U, K>> extends Label<N> ? true : false

/** Whether every name is a tag, or `_`. */
export type Known<U, K extends string, N> = Label<N> extends Label<TagOf<U, K>> | '_' ? true : false

/** The names that handle a tag. `_` names the fallback, so a tag `'_'` has no handler of its own. */
export type Taken<N> = Exclude<Label<N>, '_'>

/** The names that are no tag. */
export type Stray<U, K extends string, N> = Exclude<Taken<N>, Label<TagOf<U, K>>>

type Untaken<T, Names> = T extends unknown ? (Label<T> extends Names ? never : T) : never

/** The members that have a tag outside `Names`. */
type Rest<U, K extends string, Names> = U extends unknown
  ? Keep<U, K, Untaken<U[K & keyof U], Names>>
  : never

/**
 * The members of `U` that a table with names `N` leaves to its fallback.
 *
 * @example
 * ```ts
 * const rest: Unhandled<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = { type: 'off' }
 * ```
 */
export type Unhandled<U, K extends string, N> = [N] extends [never]
  ? U
  : Covers<U, K, N> extends true
    ? never
    : Rest<U, K, Taken<N>>

/**
 * The tags of `U` that a table with names `N` does not handle, even by `_`.
 *
 * @example
 * ```ts
 * const missing: Missing<{ type: 'on' } | { type: 'off' }, 'type', 'on'> = 'off'
 * ```
 */
export type Missing<U, K extends string, N> = '_' extends N ? never : Untaken<TagOf<U, K>, Taken<N>>
