import type { NoneSymbol, Nullish } from '../../none.js'
import type { HasData } from '../../venum.js'
import type { ContextForOneOf, WithCheckedNames } from '../tables/checked-table.js'
import type { OneOfMarker } from '../tables/names.js'
import type { ResultHint } from '../tables/result.js'
import type { KeyName } from '../unions/key.js'
import type { CertainTags, PossibleTags } from '../unions/query.js'
import type { LiteralOf, Tag } from '../unions/tag.js'

/** Overloads: their intersection returns `never` if any one of them does. */
type AnyNever<Functions> = (Functions extends unknown ? (each: Functions) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

type Overlaps<V, K extends KeyName, T> = T extends unknown
  ? () => V & Generic.Has<K, T | LiteralOf<T>>
  : never

/** Hides `T` until `Until` is known, so that it passes for a `Test` where it is declared. */
type UncheckedUntil<T, Until> = [Until, T] extends [
  unknown,
  infer Shown extends NonNullable<unknown>,
]
  ? Shown
  : never

/** What a handler of style `S` gets for a value `V` with tag `T`. */
type GenericInput<V, K extends KeyName, T, S> = S extends 'data'
  ? DataIn<V, K, T>
  : V & Generic.Has<K, T>
type DataIn<V, K extends KeyName, T> = V extends Generic.Has<K, T> ? (V & HasData)['data'] : never

/**
 * For the overloads that take a value of a generic type, such as `P extends Parcel`. The compiler
 * resolves no conditional type on those, but it judges assignments by their constraint. So these
 * overloads cannot list the tags, and test each name that they are given.
 *
 * @example
 * ```ts
 * declare function visit<
 *   V extends Generic.Value<'type'>,
 *   T extends Tag,
 *   G extends Generic.Test = Generic.Examine<V, 'type', T>,
 * >(value: V, tag: T, ...generic: Generic.Only<G>): void
 * ```
 */
export declare namespace Generic {
  /** An object with one of the tags `T` under `K`. */
  // The condition always holds. It keeps this name out of a user's declarations.
  type Has<K extends KeyName, T = Tag> = [K] extends [unknown] ? { [P in K]: T } : never

  /** What the constraint of a generic value must be. */
  type Value<K extends KeyName> = Has<K> | Nullish

  /** `V`. The branch that is never taken infers `Keys`, those of its constraint's members. */
  type WithKeys<V, Keys extends PropertyKey> = V &
    ([Keys] extends [PropertyKey] ? unknown : Record<Keys, unknown>)

  /** `DefaultKey`, from those keys. */
  type KeyAmong<Keys> = 'type' extends Keys ? 'type' : 'tag'

  /**
   * The constraint of the type parameter that defaults to `Examine`. A default that fails its
   * constraint is replaced by it, so the parameter tells whether an assignment holds.
   */
  type Test = { unfit?: () => never }

  /** Passes the `Test` if `V` is not generic after all, or can never have one of the tags `W`. */
  type Examine<V, K extends KeyName, W> = UncheckedUntil<
    {
      unfit: (() => [V] extends [unknown] ? never : V) & AnyNever<Overlaps<V, K, PossibleTags<W>>>
    },
    W
  >

  /**
   * The overload's last parameters. For a call that is not its own they make the number of arguments
   * wrong, and the compiler then leaves it out of the error.
   */
  type Only<G> = unknown extends G
    ? []
    : G extends { unfit: unknown }
      ? [never, never, never, never]
      : []

  /** `FoundMembers`, for a generic `V`. */
  type Found<V, K extends KeyName, W> = V & Has<K, PossibleTags<W> | LiteralOf<PossibleTags<W>>>

  /** `OtherMembers`, for a generic `V`. */
  type NotFound<V, K extends KeyName, W> = Exclude<V, Has<K, LiteralOf<CertainTags<W>>>>

  /** The tags that a table's names `N` stand for. */
  type Named<N> = N extends '_' | OneOfMarker | symbol
    ? never
    : N extends 'true'
      ? true
      : N extends 'false'
        ? false
        : N

  /** What `_` gets. The compiler works it out from the constraint, when a property is read. */
  type Rest<V, K extends KeyName, N> = Exclude<V, Has<K, Named<N>> | Nullish>

  /** The values that names `N` handle. */
  type Covered<K extends KeyName, N> =
    Has<K, '_' extends N ? Tag : Named<N>> | (NoneSymbol extends N ? Nullish : never)

  /** The handlers with names `N`, of style `S`, where the context expects `R`. */
  type Table<V, K extends KeyName, N, R, S = 'variant'> = [N] extends [never]
    ? unknown
    : {
        [P in Exclude<N, OneOfMarker> & PropertyKey]: (
          value: P extends '_'
            ? Rest<V, K, N>
            : P extends NoneSymbol
              ? V & Nullish
              : GenericInput<V, K, Named<P>, S>,
        ) => ResultHint<R>
      }

  /** The parameter type for such a table `H`, from which `N` is inferred. */
  type Checked<N extends PropertyKey, H, R> = [H] extends [never]
    ? ContextForOneOf<R, N>
    : WithCheckedNames<never, never, Tag, N, H, never, R>
}
