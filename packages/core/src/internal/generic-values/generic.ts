import type { None, Nullish } from '../../none.js'
import type { HasData } from '../../venum.js'
import type { CheckedNames, Expecting } from '../tables/checked-table.js'
import type { OneOfEntry } from '../tables/names.js'
import type { Hint } from '../tables/result.js'
import type { Key } from '../unions/key.js'
import type { Certain, Possible } from '../unions/query.js'
import type { Plain, Tag } from '../unions/tag.js'

/** Overloads: their intersection returns `never` if any one of them does. */
type AnyNever<Functions> = (Functions extends unknown ? (each: Functions) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

type Overlaps<V, K extends Key, T> = T extends unknown
  ? () => V & Generic.Has<K, T | Plain<T>>
  : never

/** Hides `T` until `Until` is known, so that it passes for a `Test` where it is declared. */
type Hidden<T, Until> = [Until, T] extends [unknown, infer Shown extends NonNullable<unknown>]
  ? Shown
  : never

/** What a handler of style `S` gets for a value `V` with tag `T`. */
type GenericInput<V, K extends Key, T, S> = S extends 'data'
  ? DataIn<V, K, T>
  : V & Generic.Has<K, T>
type DataIn<V, K extends Key, T> = V extends Generic.Has<K, T> ? (V & HasData)['data'] : never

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
  type Has<K extends Key, T = Tag> = [K] extends [unknown] ? { [P in K]: T } : never

  /** What the constraint of a generic value must be. */
  type Value<K extends Key> = Has<K> | Nullish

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
  type Examine<V, K extends Key, W> = Hidden<
    {
      unfit: (() => [V] extends [unknown] ? never : V) & AnyNever<Overlaps<V, K, Possible<W>>>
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

  /** `Found`, for a generic `V`. */
  type Found<V, K extends Key, W> = V & Has<K, Possible<W> | Plain<Possible<W>>>

  /** `NotFound`, for a generic `V`. */
  type NotFound<V, K extends Key, W> = Exclude<V, Has<K, Plain<Certain<W>>>>

  /** The tags that a table's names `N` stand for. */
  type Named<N> = N extends '_' | OneOfEntry | symbol
    ? never
    : N extends 'true'
      ? true
      : N extends 'false'
        ? false
        : N

  /** What `_` gets. The compiler works it out from the constraint, when a property is read. */
  type Rest<V, K extends Key, N> = Exclude<V, Has<K, Named<N>> | Nullish>

  /** The values that names `N` handle. */
  type Covered<K extends Key, N> =
    Has<K, '_' extends N ? Tag : Named<N>> | (None extends N ? Nullish : never)

  /** The handlers with names `N`, of style `S`, where the context expects `R`. */
  type Table<V, K extends Key, N, R, S = 'variant'> = [N] extends [never]
    ? unknown
    : {
        [P in Exclude<N, OneOfEntry> & PropertyKey]: (
          value: P extends '_'
            ? Rest<V, K, N>
            : P extends None
              ? V & Nullish
              : GenericInput<V, K, Named<P>, S>,
        ) => Hint<R>
      }

  /** The parameter type for such a table `H`, from which `N` is inferred. */
  type Checked<N extends PropertyKey, H, R> = [H] extends [never]
    ? Expecting<R, N>
    : CheckedNames<never, never, Tag, N, H, never, R>
}
