// What a handler table must hold, and the errors for one that does not. `table.ts` explains the
// type parameters `N`, `H` and `R`.

import type { None } from '../../none.js'
import type { Key, Widen } from '../unions/key.js'
import type { IsTagged, Tagged, Tags, Untagged } from '../unions/members.js'
import type { AsyncResult, AsyncTable } from './async-result.js'
import type { Style, Table } from './handler-table.js'
import type { Covers, Known, OneOfEntry, Stray, Taken, Untaken } from './names.js'
import type { Repeated } from './one-of-marker.js'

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
export type Checked<U, K extends Key, N extends PropertyKey, H, R, S extends Style = 'variant'> = [
  H,
] extends [never]
  ? Expecting<R, N>
  : CheckedNames<Tagged<U, K>, Untagged<U, K>, Tags<U, K>, N, H, Table<U, K, N, unknown, S>, R>

/** `Checked`, for values `V` with tags `T`, values `Absent` without, and the table that `Fits`. */
export type CheckedNames<V, Absent, T, N extends PropertyKey, H, Fits, R> =
  Known<T, N> extends true
    ? [RepeatedIn<N, H>] extends [never]
      ? AsyncTable<H, R, N> & Present<V, Absent, N, H>
      : Opaque<InTwoOneOfs<RepeatedIn<N, H> & string>, N>
    : Opaque<KnownHandlers<Fits, Stray<T, N>>, N>

/** What a spread `oneOf` sees as its context, before `H` is inferred. */
export type Expecting<R, N extends PropertyKey> = Opaque<
  { _?: (variant: never) => [AsyncResult<R>] extends [never] ? R : AsyncResult<R> },
  N
>

/** A name counts as handled, so its handler must be there, unless `_` could take any member. */
type Present<V, Absent, N extends PropertyKey, H> = '_' extends N
  ? H extends { _: (variant: V) => unknown }
    ? [Absent] extends [never]
      ? unknown
      : { [P in N & None]: object }
    : EachPresent<N>
  : EachPresent<N>
type EachPresent<N extends PropertyKey> = OneOfEntry extends N
  ? { [P in Exclude<N, OneOfEntry>]: object }
  : { [P in N]: object }

type RepeatedIn<N, H> = OneOfEntry extends N ? Repeated<H> : never

/** The later `oneOf` would win, where a `switch` takes the first. See `MissingCase` for the form. */
type InTwoOneOfs<Names> = Names | symbol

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

type KnownHandlers<Fits, Names> = Fits & NoSuchTag<Names>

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
export type Exhaustive<U, K extends Key, N, _IfGeneric = Widen> =
  unknown extends HandlesNone<U, K, N> ? CoversTags<Tags<U, K>, N> : NeedsNone

/** `Exhaustive`, for the tags `T` alone. */
export type CoversTags<T, N> = '_' extends N
  ? unknown
  : [Covers<T, N>, Known<T, N>] extends [false, true]
    ? MissingCase<Untaken<T, Taken<N>>>
    : unknown

/**
 * A `this` type that is `Then`, unless `U` has values with no tag and names `N` lack `none`.
 *
 * @example
 * ```ts
 * declare function visit<N>(this: HandlesNone<{ type: 'on' } | null, 'type', N>, name: N): void
 * ```
 */
export type HandlesNone<U, K extends Key, N, Then = unknown, _IfGeneric = Widen> =
  IsTagged<U, K> extends true
    ? Then
    : None extends N
      ? Then
      : [K] extends [never]
        ? Then
        : [K] extends [keyof NonNullable<U>]
          ? NeedsNone
          : Then

export type NeedsNone = 'The value may be null or undefined, or lack its tag: add a [none] handler'
