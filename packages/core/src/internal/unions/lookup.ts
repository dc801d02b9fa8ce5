// Finds members by tag in an index. The compiler keeps the result of a conditional type, so the
// index is built once for a union, and a call pays only for the tags that it names.
//
// A check on a new type that holds the union, such as `[U, T]`, would visit every member again.
import type { Key } from './key.js'
import type { Tags } from './members.js'
import type { IsOpen, Label } from './tag.js'

/**
 * The members by tag. Remapping keys is linear in the union; `Extract` per tag is quadratic. The
 * `Record` lets it be indexed without `keyof`, which would remap every key again.
 */
export type Index<U, K extends Key> = [U] extends [unknown]
  ? MembersByTag<U, K & keyof U> & Record<PropertyKey, U & { [P in K]: unknown }>
  : never
type MembersByTag<U, K extends keyof U> = { [V in U as V[K] & Key]: V }

/** Whether the index holds every member: an open or branded tag, or a boolean, is no property name. */
export type IsIndexed<U, K extends Key> = AreNames<Tags<U, K>>
export type AreNames<T> = [T] extends [string | number]
  ? [T] extends [object]
    ? false
    : IsOpen<T> extends true
      ? false
      : true
  : false

/** The members of `U` that have one of these names, which must all be in its index. */
export type Lookup<U, K extends Key, Names> = [Names] extends [PropertyKey]
  ? Index<U, K>[Names]
  : never

/** Some members of `U`, among them all that have a tag `T`. */
export type Candidates<U, K extends Key, T> =
  IsIndexed<U, K> extends true
    ? Label<T> extends Label<Tags<U, K>>
      ? Lookup<U, K, Label<T>>
      : U
    : U
