// The table of `whenValue`, where the value is itself the tag.

import type { none } from '../../none.js'
import type { HiddenUntil } from '../hidden-until.js'
import type { Minus } from '../minus.js'
import type { AwaitAdviceOr } from '../unions/advice.js'
import type { ArePropertyNames } from '../unions/lookup.js'
import type { NameOf, Nullish, Tag, TagsNamed, UnnamedTags } from '../unions/tag.js'
import type { ContextForOneOf, WithCheckedNames } from './checked-table.js'
import type { UndecidedName } from './handler-input.js'
import type { OfferedNames, OfferedTags } from './handler-table.js'
import type { AddNoneAdvice, RequireEveryTag } from './missing-case.js'
import type {
  AllTagsAreNamed,
  NamesWithSureFallback,
  NoneSymbol,
  OneOfMarker,
  TagNames,
} from './names.js'

type ValueHandlersByName<Value, Names extends string, Result> = {
  [Name in Names]?: (value: TagsNamed<Value, Name>) => Result
}

type ValueHandlers<Value, Names, Result> = [Value] extends [never]
  ? unknown
  : ArePropertyNames<Value> extends true
    ? { [Name in OfferedTags<Value, Names>]?: (value: Name) => Result }
    : ValueHandlersByName<Value, OfferedNames<Value, Names>, Result>

/**
 * The values with no handler. `Minus` is quick, but does not see that the name `'1'` handles `1`,
 * or that the name `string` may handle nothing. `UnnamedTags` does.
 */
type OtherValues<Value, Names> =
  AllTagsAreNamed<Value, Names> extends true
    ? never
    : [ArePropertyNames<Value>, NameOf<Minus<Value, Names>> & TagNames<Names>] extends [true, never]
      ? Minus<Value, Names>
      : UnnamedTags<Value, TagNames<Names>>

/** What `_` gets: `null` and `undefined` too, unless `[none]` takes them. */
type UnhandledValues<Value, Names> =
  | OtherValues<NonNullable<Value>, Minus<Names, '_'>>
  | (NoneSymbol extends Names ? never : Value & Nullish)

/** `HandlerTable`, for `whenValue`. */
export type ValueTable<Value, Names, Result> = ValueHandlers<NonNullable<Value>, Names, Result> & {
  [Name in Names & OneOfMarker]?: (value: never) => Result
} & ValueFallbacks<UnhandledValues<Value, Names>, Value & Nullish, Result>
type ValueFallbacks<Unhandled, Absent, Result> = {
  _?: (rest: Unhandled) => Result
  [none]?: (absent: Absent) => Result
}

/** `CheckedTable`, for `whenValue`. */
export type CheckedValueTable<Value, Names extends PropertyKey, Table, Expected> = [Table] extends [
  never,
]
  ? ContextForOneOf<Expected, Names>
  : [Names] extends [unknown]
    ? WithCheckedNames<
        Value,
        never,
        NonNullable<Value>,
        Names,
        Table,
        ValueTable<Value, Names, unknown>,
        Expected
      >
    : {
        [Name in UndecidedName<Names>]: (
          value: Name extends '_' ? Value : TagsNamed<Value, NameOf<Name>>,
        ) => never
      }

/** `RequireEveryCase`, for `whenValue`. */
export type RequireEveryValue<Value, Given, Table, Names = NamesWithSureFallback<Given, Table>> = [
  Value,
] extends [Tag | Nullish]
  ? [Value] extends [Tag]
    ? HiddenUntil<RequireEveryTag<Value, Names>, Names>
    : [Names & ('_' | NoneSymbol)] extends [never]
      ? AddNoneAdvice
      : HiddenUntil<RequireEveryTag<NonNullable<Value>, Names>, Names>
  : AwaitAdviceOr<Value, 'whenValue takes a string, a number or a boolean: for an object, use when'>
