export { type Handlers, match } from './match.js'
export { none } from './none.js'
export { type TagOf, tagOf } from './tag-of.js'
export { UnhandledVariantError } from './unhandled-variant-error.js'
export type { VariantOf, Without } from './variant-of.js'
export { type DataOf, type Variant, type Venum, venum } from './venum.js'

// For a function of your own that passes a union, a key or a tag on.

export type { DefaultKey, TagKey } from './internal/unions/key.js'
export type { Tag } from './internal/unions/tag.js'

// Named by generated code: the plugin's output imports it.

export { checkTag } from './check-tag.js'
