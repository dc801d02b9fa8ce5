export { none, UnhandledVariantError } from '@unions/core'
export { all } from './all.js'
export { attempt } from './attempt.js'
export { attemptAsync } from './attempt-async.js'
export type { Bound } from './bound.js'
export { type Constructors, constructors } from './constructors.js'
export { create } from './create.js'
export { fold } from './fold.js'
export type { GenericUnion } from './generic-union.js'
export { listTags } from './list-tags.js'
export { map } from './map.js'
export { matcher } from './matcher.js'
export { oneOf } from './one-of.js'
export { steps } from './steps.js'
export { transform } from './transform.js'
export { when } from './when.js'
export type { WhenHandlers } from './when-handlers.js'
export { whenPair } from './when-pair.js'
export { whenValue } from './when-value.js'

// Named by generated code: the plugin's output, and users' declarations.

export { checkTag } from '@unions/core'
export type {
  BoundConstructor,
  BoundFilter,
  BoundFilterBy,
  BoundFold,
  BoundGuard,
  BoundMap,
  BoundTransform,
  BoundWhen,
} from './bound.js'
