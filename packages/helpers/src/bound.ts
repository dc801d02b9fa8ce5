// Each method has a name of its own, so that a project which exports one can write its declaration
// without depending on `@unions/core`.

import type { Groups, Predicated } from '@unions/array'
import type { DefaultKey, Tag, TagOf } from '@unions/core'
import type {
  FoundMembers,
  HandlerTable,
  KeyName,
  MatchResult,
  NameOf,
  NamesIfAny,
  NoneSymbol,
  OneOfNames,
  PartialTable,
  RequireEveryCase,
  RequireNoneHandler,
  ResultHint,
  TableParameter,
  TaggedMembers,
  TagQuery,
} from '@unions/core/internal'
import type { ConstructorFor, RequireTypeKey } from './internal/named-functions/constructor-for.js'
import type {
  FallbackParameter,
  FoldFallback,
  FoldResult,
  RequireOneFallback,
} from './internal/tables/fallback.js'

/**
 * What `create` returns. Pass `NamedKey` if you passed a key to `create`.
 *
 * The types of its methods are exported too, as `BoundWhen`, `BoundFold` and so on, so that
 * TypeScript can name them in your declaration files.
 *
 * @example
 * ```ts
 * import { type Bound, create } from '@unions/helpers'
 *
 * type Light = { type: 'on' } | { type: 'off' }
 * const light: Bound<Light> = create<Light>()
 * ```
 */
export type Bound<Union, NamedKey extends KeyName | undefined = undefined> = GuardForEachTag<
  Union,
  BoundKey<Union, NamedKey>
> &
  BoundMethods<Union, BoundKey<Union, NamedKey>, NamedKey>

type BoundKey<Union, NamedKey> = NamedKey extends undefined ? DefaultKey<Union> : NamedKey & KeyName

/**
 * A guard finds its tag by lower-casing the letter after `is`. That fails for `ß`, whose capital is
 * `SS`.
 */
type GuardName<Name extends string> = Name extends Capitalize<Name> | Uncapitalize<Capitalize<Name>>
  ? `is${Capitalize<Name>}`
  : never

type GuardForEachTag<Union, Key extends KeyName> = {
  readonly [Tags in TagOf<TaggedMembers<Union, Key>, Key> as GuardName<NameOf<Tags>>]: BoundGuard<
    Union,
    Key,
    Tags
  >
}

type BoundMethods<Union, Key extends KeyName, NamedKey> = {
  /** `when`, for this union. */
  readonly when: BoundWhen<Union, Key>
  /** The same function as `when`. */
  readonly match: BoundWhen<Union, Key>
  /** `fold`, for this union. */
  readonly fold: BoundFold<Union, Key>
  /** `map`, for this union. */
  readonly map: BoundMap<Union, Key>
  /** `transform`, for this union. */
  readonly transform: BoundTransform<Union, Key>
  /** `filter`, for this union. */
  readonly filter: BoundFilter<Union, Key>
  /** `filterBy`, for this union. */
  readonly filterBy: BoundFilterBy<Union, Key>
  /** `partition`, for this union. */
  readonly partition: (
    values: Iterable<TaggedMembers<Union, Key>>,
  ) => Groups<TaggedMembers<Union, Key>, Key>
  /** The value's tag. */
  readonly getType: (
    value: Union,
  ) => [Union] extends [TaggedMembers<Union, Key>]
    ? TagOf<Union, Key>
    : TagOf<NonNullable<Union>, Key> | TagOf<TaggedMembers<Union, Key>, Key> | undefined
  /** Takes a tag, and returns a function that makes that member from its other fields. */
  readonly constructor: BoundConstructor<Union, Key, NamedKey>
}

/** @hidden An `isX` guard. It narrows the argument's own type, so generics are kept. */
export type BoundGuard<Union, Key extends KeyName, Tags> = <Value extends Union | null | undefined>(
  value: Value,
) => value is Extract<FoundMembers<Value, Key, Tags>, Value>

/** @hidden The `when` and `match` methods from `create`. */
export type BoundWhen<Union, Key extends KeyName> = <
  Table extends HandlerTable<Union, Key, Names, ResultHint<Expected>, Now>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireEveryCase<Union, Key, Names, Table>,
  value: Union,
  handlers: TableParameter<Union, Key, Names, Table, Expected, Now>,
) => MatchResult<Union, Key, Names, Table, Expected, Now>

/** @hidden The `fold` method from `create`. */
export type BoundFold<Union, Key extends KeyName> = <
  Table extends HandlerTable<Union, Key, Names, ResultHint<Expected>, Now>,
  Fallback extends FoldFallback<Union, Key, Names, Expected, Now>,
  Names extends PropertyKey = NamesIfAny<Table, NoneSymbol>,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireNoneHandler<Union, Key, Names, RequireOneFallback<Names>>,
  value: Union,
  handlers: TableParameter<Union, Key, Names, Table, Expected, Now, '_'>,
  otherwise: FallbackParameter<Fallback, Expected, Now>,
) => FoldResult<Names, Table, Fallback, Expected>

/** @hidden The `map` method from `create`. */
export type BoundMap<Union, Key extends KeyName> = <
  Table extends HandlerTable<Union, Key, Names, never, Now, 'same'>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Now = unknown,
>(
  this: RequireNoneHandler<Union, Key, Names>,
  value: Union,
  handlers: PartialTable<Union, Key, Names, Table, Union, Now, 'same'>,
) => Union

/** @hidden The `transform` method from `create`. */
export type BoundTransform<Union, Key extends KeyName> = <
  Table extends HandlerTable<Union, Key, Names, Union, Now>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Now = unknown,
>(
  this: RequireNoneHandler<Union, Key, Names>,
  value: Union,
  handlers: PartialTable<Union, Key, Names, Table, Union, Now>,
) => Union

/** @hidden The `filter` method from `create`. */
export type BoundFilter<Union, Key extends KeyName> = <const Query extends TagQuery<Union, Key>>(
  values: Iterable<Union>,
  tag: Query,
) => FoundMembers<Union, Key, Query>[]

/** @hidden The `filterBy` method from `create`. */
export type BoundFilterBy<Union, Key extends KeyName> = <
  Table extends HandlerTable<Union, Key, Names, boolean, Now>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Now = unknown,
>(
  this: RequireNoneHandler<Union, Key, Names>,
  values: Iterable<Union>,
  predicates: PartialTable<Union, Key, Names, Table, boolean, Now>,
) => Predicated<Union, Key, Names | OneOfNames<Table>, Now>[]

/** @hidden The `constructor` method. `NamedKey` is the key passed to `create`, if any. */
export type BoundConstructor<Union, Key extends KeyName, NamedKey> = <
  const Tags extends Extract<TagQuery<Union, Key>, Tag>,
>(
  this: NamedKey extends undefined ? RequireTypeKey<Key> : unknown,
  tag: Tags,
) => ConstructorFor<FoundMembers<Union, Key, Tags>, Key>
