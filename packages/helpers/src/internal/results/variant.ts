// What `steps`, `attempt` and `all` ask of a variant.
import type { Tag } from '@unions/core'

export type AnyVariant = { readonly tag: Tag; readonly data?: unknown }

/** A value of type `never` passes, as the call is not reached. */
export type CanBeOk<Union> = [Union] extends [never]
  ? true
  : 'ok' extends `${Union['tag' & keyof Union] & string}`
    ? true
    : false
