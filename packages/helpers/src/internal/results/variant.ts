// What `steps`, `attempt` and `all` ask of a variant.
import type { Tag } from '@unions/core'

/**
 * The same as core's. Where pnpm hides core, TypeScript 5.0 cannot name that one in a user's
 * declarations. This one is not exported, so it is written out there, and hovers still show its name.
 */
export type Variant<Tag extends string, Data = undefined> = {
  readonly tag: Tag
  readonly data: Data
}

export type AnyVariant = { readonly tag: Tag; readonly data?: unknown }

/** A value of type `never` passes, as the call is not reached. */
export type CanBeOk<Union> = [Union] extends [never]
  ? true
  : 'ok' extends `${Union['tag' & keyof Union] & string}`
    ? true
    : false

/** See docs/types.md#errors-on-this. */
export type RequireFailureTag<Tags> = unknown extends Tags
  ? unknown
  : [Extract<Tags, 'ok'>] extends [never]
    ? unknown
    : 'ok is the tag of success: give the failure another'
