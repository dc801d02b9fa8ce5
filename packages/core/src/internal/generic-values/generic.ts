import type { ContextForOneOf, WithCheckedNames } from '../tables/checked-table.js'
import type { NoneSymbol, OneOfMarker } from '../tables/names.js'
import type { ResultHint } from '../tables/result.js'
import type { HasData } from '../unions/members.js'
import type { CertainTags, PossibleTags } from '../unions/query.js'
import type { KeyName, LiteralOf, Nullish, Tag } from '../unions/tag.js'

/** Overloads: their intersection returns `never` if any one of them does. */
type AnyNever<Functions> = (Functions extends unknown ? (each: Functions) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

type Overlaps<Value, Key extends KeyName, Tags> = Tags extends unknown
  ? () => Value & Generic.Has<Key, Tags | LiteralOf<Tags>>
  : never

/** Hides `Type` until `Until` is known, so that it passes for a `Test` where it is declared. */
type UncheckedUntil<Type, Until> = [Until, Type] extends [
  unknown,
  infer Shown extends NonNullable<unknown>,
]
  ? Shown
  : never

/** What a handler of style `Style` gets for a value `Value` with tag `Tags`. */
type GenericInput<Value, Key extends KeyName, Tags, Style> = Style extends 'data'
  ? DataIn<Value, Key, Tags>
  : Value & Generic.Has<Key, Tags>
type DataIn<Value, Key extends KeyName, Tags> =
  Value extends Generic.Has<Key, Tags> ? (Value & HasData)['data'] : never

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
  /** An object with one of the tags `Tags` under `Key`. */
  // The condition always holds. It keeps this name out of a user's declarations.
  type Has<Key extends KeyName, Tags = Tag> = [Key] extends [unknown]
    ? { [Name in Key]: Tags }
    : never

  /** What the constraint of a generic value must be. */
  type Value<Key extends KeyName> = Has<Key> | Nullish

  /** `Value`. The branch that is never taken infers `Keys`, those of its constraint's members. */
  type WithKeys<Value, Keys extends PropertyKey> = Value &
    ([Keys] extends [PropertyKey] ? unknown : Record<Keys, unknown>)

  /** `DefaultKey`, from those keys. */
  type KeyAmong<Keys> = 'type' extends Keys ? 'type' : 'tag'

  /**
   * The constraint of the type parameter that defaults to `Examine`. A default that fails its
   * constraint is replaced by it, so the parameter tells whether an assignment holds.
   */
  type Test = { unfit?: () => never }

  /** Passes the `Test` if `Value` is not generic after all, or can never have one of the tags `Query`. */
  type Examine<Value, Key extends KeyName, Query> = UncheckedUntil<
    {
      unfit: (() => [Value] extends [unknown] ? never : Value) &
        AnyNever<Overlaps<Value, Key, PossibleTags<Query>>>
    },
    Query
  >

  /**
   * The overload's last parameters. For a call that is not its own they make the number of arguments
   * wrong, and the compiler then leaves it out of the error.
   */
  type Only<Probe> = unknown extends Probe
    ? []
    : Probe extends { unfit: unknown }
      ? [never, never, never, never]
      : []

  /** `FoundMembers`, for a generic `Value`. */
  type Found<Value, Key extends KeyName, Query> = Value &
    Has<Key, PossibleTags<Query> | LiteralOf<PossibleTags<Query>>>

  /** `OtherMembers`, for a generic `Value`. */
  type NotFound<Value, Key extends KeyName, Query> = Exclude<
    Value,
    Has<Key, LiteralOf<CertainTags<Query>>>
  >

  /** The tags that a table's names `Names` stand for. */
  type Named<Names> = Names extends '_' | OneOfMarker | symbol
    ? never
    : Names extends 'true'
      ? true
      : Names extends 'false'
        ? false
        : Names

  /** What `_` gets. The compiler works it out from the constraint, when a property is read. */
  type Rest<Value, Key extends KeyName, Names> = Exclude<Value, Has<Key, Named<Names>> | Nullish>

  /** The values that names `Names` handle. */
  type Covered<Key extends KeyName, Names> =
    Has<Key, '_' extends Names ? Tag : Named<Names>> | (NoneSymbol extends Names ? Nullish : never)

  /** The handlers with names `Names`, of style `Style`, where the context expects `Expected`. */
  type Table<Value, Key extends KeyName, Names, Expected, Style = 'variant'> = [Names] extends [
    never,
  ]
    ? unknown
    : {
        [Name in Exclude<Names, OneOfMarker> & PropertyKey]: (
          value: Name extends '_'
            ? Rest<Value, Key, Names>
            : Name extends NoneSymbol
              ? Value & Nullish
              : GenericInput<Value, Key, Named<Name>, Style>,
        ) => ResultHint<Expected>
      }

  /** The parameter type for such a table `Table`, from which `Names` is inferred. */
  type Checked<Names extends PropertyKey, Table, Expected> = [Table] extends [never]
    ? ContextForOneOf<Expected, Names>
    : WithCheckedNames<never, never, Tag, Names, Table, never, Expected>
}
