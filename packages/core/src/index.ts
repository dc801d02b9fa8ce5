export { type Handlers, match } from './match.js'
export { none } from './none.js'
export { type TagOf, tagOf } from './tag-of.js'
export { UnhandledVariantError } from './unhandled-variant-error.js'
export type { VariantOf, Without } from './variant-of.js'
export { type DataOf, type Variant, type Venum, venum } from './venum.js'

// Building blocks. The packages are versioned apart, so what they share is public.

export { checkTag } from './check-tag.js'
export type { Generic } from './internal/generic-values/generic.js'
export type { AsyncHandler, AsyncResult, NotInferredFrom } from './internal/tables/async-result.js'
export type {
  Checked,
  Exhaustive,
  HandlesNone,
  MissingCase,
  NoSuchTag,
  Opaque,
} from './internal/tables/checked-table.js'
export { findHandler } from './internal/tables/find-handler.js'
export type { AnyName, Given } from './internal/tables/handler-input.js'
export type { Complete, Table } from './internal/tables/handler-table.js'
export type { Handled, Missing, Unhandled } from './internal/tables/names.js'
export type { Shared, SharedNames } from './internal/tables/one-of-marker.js'
export type { Hint, Outcome } from './internal/tables/result.js'
export type { ValueChecked, ValueExhaustive, ValueTable } from './internal/tables/value-table.js'
export type { AlwaysTagged, DefaultKey, Key, Keyed, KeyFor, TagKey } from './internal/unions/key.js'
export type { Singles, Tagged } from './internal/unions/members.js'
export type { Certain, Found, NotFound, Possible, Wanted } from './internal/unions/query.js'
export type { Label, Plain, Tag } from './internal/unions/tag.js'
export { tagMatches } from './internal/unions/tag-matches.js'
