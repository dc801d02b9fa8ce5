export { type Handlers, match } from './match.js'
export { type TagOf, tagOf } from './tag-of.js'
export { UnhandledVariantError } from './unhandled-variant-error.js'
export type { VariantOf, Without } from './variant-of.js'
export { type DataOf, type Variant, type Venum, venum } from './venum.js'

// Building blocks. The packages are versioned apart, so what they share is public.

export type { Checked, Exhaustive, MissingCase, NoSuchTag, Opaque } from './check.js'
export { checkTag } from './check-tag.js'
export { findHandler } from './find-handler.js'
export type { DefaultKey, Keyed, Label, Tag, TagKey } from './key.js'
export type { Missing, Unhandled } from './names.js'
export type { Complete, Outcome, Table } from './table.js'
export { type Found, type NotFound, tagMatches, type Wanted } from './tag-matches.js'
export type { Singles } from './variant-of.js'
