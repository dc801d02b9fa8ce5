// These come by way of `internal`, so that the build declares every type in that file. TypeScript 5.0
// names a type in users' declarations by the file that declares it, which must have a public path.
export {
  type DataOf,
  type Handlers,
  match,
  none,
  type TagOf,
  tagOf,
  UnhandledVariantError,
  type Variant,
  type VariantOf,
  type Venum,
  venum,
  type Without,
} from './internal/index.js'

// For a function of your own that passes a union, a key or a tag on.

export type { DefaultKey, Tag, TagKey } from './internal/index.js'

// Named by generated code: the plugin's output imports it.

export { checkTag } from './internal/index.js'
