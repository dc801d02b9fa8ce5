export { type Handlers, match } from './match.js'
export { none } from './none.js'
export { type TagOf, tagOf } from './tag-of.js'
export { UnhandledVariantError } from './unhandled-variant-error.js'
export type { VariantOf, Without } from './variant-of.js'
export { type DataOf, type Variant, type Venum, venum } from './venum.js'

// Building blocks. The packages are versioned apart, so what they share is public.

export { checkTag } from './check-tag.js'
export type { Generic } from './internal/generic-values/generic.js'
export type { HiddenUntil as Opaque } from './internal/hidden-until.js'
export type { AsyncHandler, AsyncResult, NotInferredFrom } from './internal/tables/async-result.js'
export type { CheckedTable as Checked, NoSuchTag } from './internal/tables/checked-table.js'
export { findHandler } from './internal/tables/find-handler.js'
export type {
  HandledMembers as Handled,
  HandlerInput as Given,
  UndecidedName as AnyName,
  UnhandledMembers as Unhandled,
} from './internal/tables/handler-input.js'
export type {
  CompleteTable as Complete,
  HandlerTable as Table,
} from './internal/tables/handler-table.js'
export type {
  MissingCase,
  RequireEveryCase as Exhaustive,
  RequireNoneHandler as HandlesNone,
} from './internal/tables/missing-case.js'
export type { MissingTags as Missing } from './internal/tables/names.js'
export type {
  OneOfHandlers as Shared,
  OneOfNames as SharedNames,
} from './internal/tables/one-of-marker.js'
export type { ResultHint as Hint, TableResult as Outcome } from './internal/tables/result.js'
export type {
  CheckedValueTable as ValueChecked,
  RequireEveryValue as ValueExhaustive,
  ValueTable,
} from './internal/tables/value-table.js'
export type { DefaultKey, KeyFor, TagKey } from './internal/unions/key.js'
export type {
  OneMemberPerTag as Singles,
  TaggedMembers as Tagged,
} from './internal/unions/members.js'
export type {
  CertainTags as Certain,
  FoundMembers as Found,
  OtherMembers as NotFound,
  PossibleTags as Possible,
  TagQuery as Wanted,
} from './internal/unions/query.js'
export type {
  RequireKey as Keyed,
  RequireTag as AlwaysTagged,
} from './internal/unions/require-key.js'
export type {
  KeyName as Key,
  LiteralOf as Plain,
  NameOf as Label,
  Tag,
} from './internal/unions/tag.js'
export { tagMatches } from './internal/unions/tag-matches.js'
