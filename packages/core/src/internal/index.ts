// `@unions/core/internal`: what the other packages are built from. It holds only what one of them
// imports. They are versioned apart, so a name keeps its meaning within a major version of core.

// The API, which `../index.ts` passes on.

export * from '../check-tag.js'
export * from '../match.js'
export * from '../none.js'
export * from '../tag-of.js'
export * from '../unhandled-variant-error.js'
export * from '../variant-of.js'
export * from '../venum.js'
export type { DefaultKey, TagKey } from './unions/key.js'
export type { Tag } from './unions/tag.js'

// The machinery.

export type { ConstraintOf, IsGeneric, Resolved } from './generic-values/constraint.js'
export type {
  DeclaredWhenTable,
  StepAside,
  WithResultInferred,
} from './generic-values/declared-table.js'
export type {
  FoundInConstraint,
  FoundValues,
  QueryFor,
  RemainingValues,
} from './generic-values/narrowed.js'
export type { HiddenUntil } from './hidden-until.js'
export type { MarkOn, WithOneSidedMark } from './one-sided.js'
export type { AsyncHandler, AsyncResult, NotInferredFrom } from './tables/async-result.js'
export type {
  CheckedTable,
  InTwoOneOfs,
  NoSuchTag,
  PartialTable,
  TableParameter,
} from './tables/checked-table.js'
export { findHandler } from './tables/find-handler.js'
export type {
  FallbackInput,
  HandledMembers,
  HandledValues,
  HandlerInput,
  UndecidedName,
} from './tables/handler-input.js'
export type { CompleteTable, HandlerTable } from './tables/handler-table.js'
export type {
  MissingCase,
  MissingCaseOrAdvice,
  RequireEveryCase,
  RequireNoneHandler,
} from './tables/missing-case.js'
export type { MissingTags, NamesIfAny, NoneSymbol, UsedHandlers } from './tables/names.js'
export type { OneOfHandlers, OneOfNames, RepeatedNames } from './tables/one-of-marker.js'
export type { MatchResult, ResultHint, TableResult } from './tables/result.js'
export type { CheckedValueTable, RequireEveryValue, ValueTable } from './tables/value-table.js'
export type { AwaitAdviceOr } from './unions/advice.js'
export type { DefaultKeyOf, ImpliedKey, KeyArgument, KeyFor } from './unions/key.js'
export type { MembersWithTag, OneMemberPerTag, TaggedMembers, TagsIn } from './unions/members.js'
export type {
  CertainTags,
  FoundMembers,
  PossibleTags,
  TagQuery,
} from './unions/query.js'
export type { RequireAlwaysTagged, RequireDefaultKey, RequireKey } from './unions/require-key.js'
export type { IsOpenEnded, KeyName, LiteralOf, NameOf, Unbranded } from './unions/tag.js'
export { tagMatches } from './unions/tag-matches.js'

// Without a statement that has an effect, the build would skip this file, and declare the types in a
// chunk that has no public path.
declare global {}
