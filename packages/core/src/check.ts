// What a handler table must hold, and the errors for one that does not. `table.ts` explains the
// type parameters `N`, `H` and `R`.
import type { Covers, Known, Missing, Stray } from './names.js'
import type { Style, Table } from './table.js'

/**
 * `T`, hidden from inference until the type parameter `Until` is known. `NoInfer` would do, but
 * needs TypeScript 5.4.
 *
 * @example
 * ```ts
 * declare function pick<T, K>(from: T[], key: K, fallback: Opaque<T, K>): T
 * ```
 */
export type Opaque<T, Until> = [T][[Until] extends [unknown] ? 0 : never]

/**
 * The parameter type for table `H`, from which `N` is inferred. With a stray name it becomes a
 * table without that name, so that the compiler reports it and suggests a spelling.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * declare function visit<H extends Table<Light, 'type', N, void>, N extends PropertyKey = never>(
 *   handlers: Checked<Light, 'type', N, H, void>,
 * ): void
 * ```
 */
export type Checked<
  U,
  K extends string,
  N extends PropertyKey,
  H,
  R,
  S extends Style = 'variant',
> = [H] extends [never]
  ? Opaque<Expecting<R>, N>
  : Known<U, K, N> extends true
    ? H & Present<U, N, H>
    : Opaque<KnownHandlers<U, K, N, S>, N>

/** What a spread `oneOf` sees as its context, before `H` is inferred. */
type Expecting<R> = { _?: (variant: never) => R }

/** A name counts as handled, so its handler must be there, unless `_` could take any member. */
type Present<U, N extends PropertyKey, H> = H extends { _: (variant: U) => unknown }
  ? unknown
  : { [P in N]: object }

declare const stray: unique symbol

/**
 * A type that no table fits, for the error that it gives. Its key is a symbol so that an editor
 * does not offer it.
 *
 * @example
 * ```ts
 * declare function visit(handlers: { on(): void } & NoSuchTag<'of'>): void
 * ```
 */
export interface NoSuchTag<Names> {
  [stray]: Names
}

type KnownHandlers<U, K extends string, N, S extends Style> = Table<U, K, N, unknown, S> &
  NoSuchTag<Stray<U, K, N>>

/**
 * The type that the compiler names when a case is missing. A union keeps its name in an error, and
 * one of primitives adds no lines of detail.
 *
 * @example
 * ```ts
 * declare function visit(this: MissingCase<'off'>): void
 * ```
 */
export type MissingCase<Tags> = Tags | symbol

/**
 * A `this` type that lets a call compile only if names `N` cover `U`. A stray name is left for
 * `Checked` to report, as it is most often the missing one misspelt.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * declare function visit<N extends string>(this: Exhaustive<Light, 'type', N>, ...names: N[]): void
 * ```
 */
export type Exhaustive<U, K extends string, N> = '_' extends N
  ? unknown
  : [Covers<U, K, N>, Known<U, K, N>] extends [false, true]
    ? MissingCase<Missing<U, K, N>>
    : unknown
