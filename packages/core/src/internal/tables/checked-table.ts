// What a handler table must hold, and the errors for one that does not. `table.ts` explains the
// type parameters `N`, `H` and `R`.

import type { NoneSymbol } from '../../none.js'
import type { KeyName, WidenAdvice } from '../unions/key.js'
import type { IsAlwaysTagged, TaggedMembers, TagsIn, UntaggedMembers } from '../unions/members.js'
import type { AsyncResult, AsyncTable } from './async-result.js'
import type { HandlerStyle, HandlerTable } from './handler-table.js'
import type {
  AllNamesAreTags,
  AllTagsAreNamed,
  OneOfMarker,
  TagNames,
  UnknownNames,
  UnnamedTags,
} from './names.js'
import type { RepeatedNames } from './one-of-marker.js'

/**
 * `T`, hidden from inference until the type parameter `Until` is known. `NoInfer` would do, but
 * needs TypeScript 5.4.
 *
 * @example
 * ```ts
 * declare function pick<T, K>(from: T[], key: K, fallback: Opaque<T, K>): T
 * ```
 */
export type HiddenUntil<T, Until> = [T][[Until] extends [unknown] ? 0 : never]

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
export type CheckedTable<
  U,
  K extends KeyName,
  N extends PropertyKey,
  H,
  R,
  S extends HandlerStyle = 'variant',
> = [H] extends [never]
  ? ContextForOneOf<R, N>
  : WithCheckedNames<
      TaggedMembers<U, K>,
      UntaggedMembers<U, K>,
      TagsIn<U, K>,
      N,
      H,
      HandlerTable<U, K, N, unknown, S>,
      R
    >

/** `CheckedTable`, for values `V` with tags `T`, values `Absent` without, and the table that `Fits`. */
export type WithCheckedNames<V, Absent, T, N extends PropertyKey, H, Fits, R> =
  AllNamesAreTags<T, N> extends true
    ? [NamesInTwoOneOfs<N, H>] extends [never]
      ? AsyncTable<H, R, N> & HandlersPresent<V, Absent, N, H>
      : HiddenUntil<InTwoOneOfs<NamesInTwoOneOfs<N, H> & string>, N>
    : HiddenUntil<KnownHandlers<Fits, UnknownNames<T, N>>, N>

/** What a spread `oneOf` sees as its context, before `H` is inferred. */
export type ContextForOneOf<R, N extends PropertyKey> = HiddenUntil<
  { _?: (variant: never) => [AsyncResult<R>] extends [never] ? R : AsyncResult<R> },
  N
>

/** A name counts as handled, so its handler must be there, unless `_` could take any member. */
type HandlersPresent<V, Absent, N extends PropertyKey, H> = '_' extends N
  ? H extends { _: (variant: V) => unknown }
    ? [Absent] extends [never]
      ? unknown
      : { [P in N & NoneSymbol]: object }
    : EachHandlerPresent<N>
  : EachHandlerPresent<N>
type EachHandlerPresent<N extends PropertyKey> = OneOfMarker extends N
  ? { [P in Exclude<N, OneOfMarker>]: object }
  : { [P in N]: object }

type NamesInTwoOneOfs<N, H> = OneOfMarker extends N ? RepeatedNames<H> : never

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
 * `CheckedTable` to report, as it is most often the missing one misspelt.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * declare function visit<N extends string>(this: Exhaustive<Light, 'type', N>, ...names: N[]): void
 * ```
 */
export type RequireEveryCase<U, K extends KeyName, N, _IfGeneric = WidenAdvice> =
  unknown extends RequireNoneHandler<U, K, N> ? RequireEveryTag<TagsIn<U, K>, N> : AddNoneAdvice

/** `RequireEveryCase`, for the tags `T` alone. */
export type RequireEveryTag<T, N> = '_' extends N
  ? unknown
  : [AllTagsAreNamed<T, N>, AllNamesAreTags<T, N>] extends [false, true]
    ? MissingCase<UnnamedTags<T, TagNames<N>>>
    : unknown

/**
 * A `this` type that is `Then`, unless `U` has values with no tag and names `N` lack `none`.
 *
 * @example
 * ```ts
 * declare function visit<N>(this: HandlesNone<{ type: 'on' } | null, 'type', N>, name: N): void
 * ```
 */
export type RequireNoneHandler<U, K extends KeyName, N, Then = unknown, _IfGeneric = WidenAdvice> =
  IsAlwaysTagged<U, K> extends true
    ? Then
    : NoneSymbol extends N
      ? Then
      : [K] extends [never]
        ? Then
        : [K] extends [keyof NonNullable<U>]
          ? AddNoneAdvice
          : Then

export type AddNoneAdvice =
  'The value may be null or undefined, or lack its tag: add a [none] handler'
