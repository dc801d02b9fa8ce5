// Each method has a name of its own, so that a project which exports one can write its declaration
// without depending on `@unions/core`.

import type { Groups, Predicated } from '@unions/array'
import type { DefaultKey, Tag, TagOf } from '@unions/core'
import type {
  AsyncHandler,
  CheckedTable,
  FoundMembers,
  HandlerTable,
  KeyName,
  NameOf,
  OneOfNames,
  RequireEveryCase,
  RequireNoneHandler,
  ResultHint,
  TableResult,
  TaggedMembers,
  TagQuery,
} from '@unions/core/internal'
import type { ConstructorFor, RequireTypeKey } from './internal/named-functions/constructor-for.js'
import type { FoldFallback, FoldResult, RequireOneFallback } from './internal/tables/fallback.js'

/**
 * What `create` returns: the helpers for union `U`, with the key that was named, if any.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const light: Bound<Light> = create<Light>()
 * ```
 */
export type Bound<U, Named extends KeyName | undefined = undefined> = BoundGuards<
  U,
  BoundKey<U, Named>
> &
  BoundMethods<U, BoundKey<U, Named>, Named>

type BoundKey<U, Named> = Named extends KeyName ? Named : DefaultKey<U>

/** A guard finds its tag by undoing the capital, which a few letters do not allow: `ß` gives `SS`. */
type GuardName<L extends string> = L extends Capitalize<L> | Uncapitalize<Capitalize<L>>
  ? `is${Capitalize<L>}`
  : never

type BoundGuards<U, K extends KeyName> = {
  readonly [T in TagOf<TaggedMembers<U, K>, K> as GuardName<NameOf<T>>]: BoundGuard<U, K, T>
}

type BoundMethods<U, K extends KeyName, Named> = {
  /** `when`, for this union. */
  readonly when: BoundWhen<U, K>
  /** The same function as `when`. */
  readonly match: BoundWhen<U, K>
  /** `fold`, for this union. */
  readonly fold: BoundFold<U, K>
  /** `map`, for this union. */
  readonly map: BoundMap<U, K>
  /** `transform`, for this union. */
  readonly transform: BoundTransform<U, K>
  /** `filter`, for this union. */
  readonly filter: BoundFilter<U, K>
  /** `filterBy`, for this union. */
  readonly filterBy: BoundFilterBy<U, K>
  /** `partition`, for this union. */
  readonly partition: (values: Iterable<TaggedMembers<U, K>>) => Groups<TaggedMembers<U, K>, K>
  /** The value's tag. */
  readonly getType: (
    value: U,
  ) => [U] extends [TaggedMembers<U, K>] ? TagOf<U, K> : TagOf<NonNullable<U>, K> | undefined
  /** The function that makes the member with a tag from its other fields. */
  readonly constructor: BoundConstructor<U, K, Named>
}

/**
 * An `isX` guard of a `Bound` union. It narrows the argument's own type, so generics are kept.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const isOn: BoundGuard<Light, 'type', 'on'> = create<Light>().isOn
 * ```
 */
export type BoundGuard<U, K extends KeyName, T> = <V extends U | null | undefined>(
  value: V,
) => value is Extract<FoundMembers<V, K, T>, V>

/**
 * `when` and `match` of a `Bound` union.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const whenLight: BoundWhen<Light, 'type'> = create<Light>().when
 * ```
 */
export type BoundWhen<U, K extends KeyName> = <
  H extends HandlerTable<U, K, N, ResultHint<R>>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: RequireEveryCase<U, K, N>,
  value: U,
  handlers: CheckedTable<U, K, N, H, R>,
) => TableResult<H, R>

/**
 * `fold` of a `Bound` union.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const foldLight: BoundFold<Light, 'type'> = create<Light>().fold
 * ```
 */
export type BoundFold<U, K extends KeyName> = <
  H extends HandlerTable<U, K, N, ResultHint<R>>,
  F extends FoldFallback<U, K, N, R>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: RequireNoneHandler<U, K, N, RequireOneFallback<N>>,
  value: U,
  handlers: CheckedTable<U, K, N, H, R>,
  otherwise: AsyncHandler<F, R>,
) => FoldResult<N, H, F, R>

/**
 * `map` of a `Bound` union.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const mapLight: BoundMap<Light, 'type'> = create<Light>().map
 * ```
 */
export type BoundMap<U, K extends KeyName> = <
  H extends HandlerTable<U, K, N, never, 'same'>,
  N extends PropertyKey = never,
>(
  this: RequireNoneHandler<U, K, N>,
  value: U,
  handlers: CheckedTable<U, K, N, H, never, 'same', U>,
) => U

/**
 * `transform` of a `Bound` union.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const transformLight: BoundTransform<Light, 'type'> = create<Light>().transform
 * ```
 */
export type BoundTransform<U, K extends KeyName> = <
  H extends HandlerTable<U, K, N, U>,
  N extends PropertyKey = never,
>(
  this: RequireNoneHandler<U, K, N>,
  value: U,
  handlers: CheckedTable<U, K, N, H, U, 'variant', U>,
) => U

/**
 * `filter` of a `Bound` union.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const filterLights: BoundFilter<Light, 'type'> = create<Light>().filter
 * ```
 */
export type BoundFilter<U, K extends KeyName> = <const W extends TagQuery<U, K>>(
  values: Iterable<U>,
  tag: W,
) => FoundMembers<U, K, W>[]

/**
 * `filterBy` of a `Bound` union.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const filterLightsBy: BoundFilterBy<Light, 'type'> = create<Light>().filterBy
 * ```
 */
export type BoundFilterBy<U, K extends KeyName> = <
  H extends HandlerTable<U, K, N, boolean>,
  N extends PropertyKey = never,
>(
  this: RequireNoneHandler<U, K, N>,
  values: Iterable<U>,
  predicates: CheckedTable<U, K, N, H, boolean, 'variant', boolean>,
) => Predicated<U, K, N | OneOfNames<H>>[]

/**
 * `function Object() { [native code] }` of a `Bound` union. `Named` is the key that was named, if any.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const makeLight: BoundConstructor<Light, 'type', undefined> = create<Light>().constructor
 * ```
 */
export type BoundConstructor<U, K extends KeyName, Named> = <
  const T extends Extract<TagQuery<U, K>, Tag>,
>(
  this: Named extends KeyName ? unknown : RequireTypeKey<K>,
  tag: T,
) => ConstructorFor<FoundMembers<U, K, T>, K>
