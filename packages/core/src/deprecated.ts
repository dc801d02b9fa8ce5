// Machinery that the root exports for the programs, and the versions of our other packages, that
// already import it from there. New code has no use for this file.
import {
  type CertainTags,
  type CheckedGenericTable,
  type CheckedTable,
  type CheckedValueTable,
  type CompleteTable,
  type CoveredValues,
  type DefaultKeyAmong,
  type FoundMembers,
  type GenericFound,
  type GenericOthers,
  type GenericTable,
  type GenericUnhandled,
  type GenericValue,
  type HandledMembers,
  type HandlerInput,
  type HandlerStyle,
  type HandlerTable,
  type HiddenUntil,
  type KeyFor as InternalKeyFor,
  type MissingCase as InternalMissingCase,
  type NoSuchTag as InternalNoSuchTag,
  type ValueTable as InternalValueTable,
  findHandler as internalFindHandler,
  tagMatches as internalTagMatches,
  type KeyName,
  type LiteralOf,
  type MissingTags,
  type NameOf,
  type ObjectWithTag,
  type OneMemberPerTag,
  type OneOfHandlers,
  type OneOfNames,
  type OtherMembers,
  type PossibleTags,
  type ProbeValue,
  type RequireAlwaysTagged,
  type RequireEveryCase,
  type RequireEveryValue,
  type RequireKey,
  type RequireNoneHandler,
  type ResultHint,
  type StepAside,
  type TableResult,
  type Tag,
  type TaggedMembers,
  type TagQuery,
  type TagsSpeltBy,
  type UndecidedName,
  type UnhandledMembers,
  type WidenAdvice,
  type WithKeysInferred,
  type WrongOverload,
} from './internal/index.js'

/** @deprecated Internal. */
export const findHandler: typeof internalFindHandler = internalFindHandler

/** @deprecated Internal. */
export const tagMatches: typeof internalTagMatches = internalTagMatches

/** @deprecated Internal. Its name is now `RequireAlwaysTagged`. */
export type AlwaysTagged<
  Union,
  Key extends KeyName,
  Then = unknown,
  _IfGeneric = WidenAdvice,
> = RequireAlwaysTagged<Union, Key, Then, _IfGeneric>

/** @deprecated Internal. Its name is now `UndecidedName`. */
export type AnyName<Names> = UndecidedName<Names>

/** @deprecated Internal. Its name is now `CertainTags`. */
export type Certain<Query> = CertainTags<Query>

/** @deprecated Internal. Its name is now `CheckedTable`. */
export type Checked<
  Union,
  Key extends KeyName,
  Names extends PropertyKey,
  Table,
  Expected,
  Style extends HandlerStyle = 'variant',
> = CheckedTable<Union, Key, Names, Table, Expected, Style>

/** @deprecated Internal. Its name is now `CompleteTable`. */
export type Complete<
  Union,
  Key extends KeyName,
  Result,
  Style extends HandlerStyle = 'variant',
> = CompleteTable<Union, Key, Result, Style>

/** @deprecated Internal. Its name is now `RequireEveryCase`. */
export type Exhaustive<
  Union,
  Key extends KeyName,
  Names,
  _IfGeneric = WidenAdvice,
> = RequireEveryCase<Union, Key, Names, _IfGeneric>

/** @deprecated Internal. Its name is now `FoundMembers`. */
export type Found<Union, Key extends KeyName, Query> = FoundMembers<Union, Key, Query>

/** @deprecated Internal. Its name is now `HandlerInput`. */
export type Given<
  Union,
  Key extends KeyName,
  Names,
  Name,
  Style extends HandlerStyle = 'variant',
> = HandlerInput<Union, Key, Names, Name, Style>

/** @deprecated Internal. Its name is now `HandledMembers`. */
export type Handled<Union, Key extends KeyName, Names> = HandledMembers<Union, Key, Names>

/** @deprecated Internal. Its name is now `RequireNoneHandler`. */
export type HandlesNone<
  Union,
  Key extends KeyName,
  Names,
  Then = unknown,
  _IfGeneric = WidenAdvice,
> = RequireNoneHandler<Union, Key, Names, Then, _IfGeneric>

/** @deprecated Internal. Its name is now `ResultHint`. */
export type Hint<Expected> = ResultHint<Expected>

/** @deprecated Internal. Its name is now `KeyName`. */
export type Key = KeyName

/** @deprecated Internal. Its name is now `RequireKey`. */
export type Keyed<Key, Then = unknown, Union = object, _IfGeneric = WidenAdvice> = RequireKey<
  Key,
  Then,
  Union,
  _IfGeneric
>

/** @deprecated Internal. */
export type KeyFor<Union, Absent extends boolean = true, _IfGeneric = WidenAdvice> = InternalKeyFor<
  Union,
  Absent,
  _IfGeneric
>

/** @deprecated Internal. Its name is now `NameOf`. */
export type Label<Tags> = NameOf<Tags>

/** @deprecated Internal. Its name is now `MissingTags`. */
export type Missing<Union, Key extends KeyName, Names> = MissingTags<Union, Key, Names>

/** @deprecated Internal. */
export type MissingCase<Tags> = InternalMissingCase<Tags>

/** @deprecated Internal. */
export type NoSuchTag<Names> = InternalNoSuchTag<Names>

/** @deprecated Internal. Its name is now `OtherMembers`. */
export type NotFound<Union, Key extends KeyName, Query> = OtherMembers<Union, Key, Query>

/** @deprecated Internal. Its name is now `HiddenUntil`. */
export type Opaque<Type, Until> = HiddenUntil<Type, Until>

/** @deprecated Internal. Its name is now `TableResult`. */
export type Outcome<Table, Expected> = TableResult<Table, Expected>

/** @deprecated Internal. Its name is now `LiteralOf`. */
export type Plain<Tags> = LiteralOf<Tags>

/** @deprecated Internal. Its name is now `PossibleTags`. */
export type Possible<Query> = PossibleTags<Query>

/** @deprecated Internal. Its name is now `OneOfHandlers`. */
export type Shared<Input, Query, Result> = OneOfHandlers<Input, Query, Result>

/** @deprecated Internal. Its name is now `OneOfNames`. */
export type SharedNames<Table> = OneOfNames<Table>

/** @deprecated Internal. Its name is now `OneMemberPerTag`. */
export type Singles<Union, Key extends KeyName> = OneMemberPerTag<Union, Key>

/** @deprecated Internal. Its name is now `HandlerTable`. */
export type Table<
  Union,
  Key extends KeyName,
  Names,
  Result,
  Style extends HandlerStyle = 'variant',
> = HandlerTable<Union, Key, Names, Result, Style>

/** @deprecated Internal. Its name is now `TaggedMembers`. */
export type Tagged<Union, Key extends KeyName> = TaggedMembers<Union, Key>

/** @deprecated Internal. Its name is now `UnhandledMembers`. */
export type Unhandled<Union, Key extends KeyName, Names> = UnhandledMembers<Union, Key, Names>

/** @deprecated Internal. Its name is now `CheckedValueTable`. */
export type ValueChecked<Value, Names extends PropertyKey, Table, Expected> = CheckedValueTable<
  Value,
  Names,
  Table,
  Expected
>

/** @deprecated Internal. Its name is now `RequireEveryValue`. */
export type ValueExhaustive<Value, Names, _IfGeneric = WidenAdvice> = RequireEveryValue<
  Value,
  Names,
  _IfGeneric
>

/** @deprecated Internal. */
export type ValueTable<Value, Names, Result> = InternalValueTable<Value, Names, Result>

/** @deprecated Internal. Its name is now `TagQuery`. */
export type Wanted<Union, Key extends KeyName> = TagQuery<Union, Key>

/** @deprecated Internal. */
export declare namespace Generic {
  /** @deprecated Internal. Its name is now `ObjectWithTag`. */
  type Has<Key extends KeyName, Tags = Tag> = ObjectWithTag<Key, Tags>
  /** @deprecated Internal. Its name is now `GenericValue`. */
  type Value<Key extends KeyName> = GenericValue<Key>
  /** @deprecated Internal. Its name is now `WithKeysInferred`. */
  type WithKeys<Value, Keys extends PropertyKey> = WithKeysInferred<Value, Keys>
  /** @deprecated Internal. Its name is now `DefaultKeyAmong`. */
  type KeyAmong<Keys> = DefaultKeyAmong<Keys>
  /** @deprecated Internal. Its name is now `WrongOverload`. */
  type Test = WrongOverload
  /** @deprecated Internal. Its name is now `ProbeValue`. */
  type Examine<Value, Key extends KeyName, Query> = ProbeValue<Value, Key, Query>
  /** @deprecated Internal. Its name is now `StepAside`. */
  type Only<Probe> = StepAside<Probe>
  /** @deprecated Internal. Its name is now `GenericFound`. */
  type Found<Value, Key extends KeyName, Query> = GenericFound<Value, Key, Query>
  /** @deprecated Internal. Its name is now `GenericOthers`. */
  type NotFound<Value, Key extends KeyName, Query> = GenericOthers<Value, Key, Query>
  /** @deprecated Internal. Its name is now `TagsSpeltBy`. */
  type Named<Names> = TagsSpeltBy<Names>
  /** @deprecated Internal. Its name is now `GenericUnhandled`. */
  type Rest<Value, Key extends KeyName, Names> = GenericUnhandled<Value, Key, Names>
  /** @deprecated Internal. Its name is now `CoveredValues`. */
  type Covered<Key extends KeyName, Names> = CoveredValues<Key, Names>
  /** @deprecated Internal. Its name is now `GenericTable`. */
  type Table<Value, Key extends KeyName, Names, Expected, Style = 'variant'> = GenericTable<
    Value,
    Key,
    Names,
    Expected,
    Style
  >
  /** @deprecated Internal. Its name is now `CheckedGenericTable`. */
  type Checked<Names extends PropertyKey, Table, Expected> = CheckedGenericTable<
    Names,
    Table,
    Expected
  >
}
