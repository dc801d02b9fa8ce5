// Finds members by tag in an index. The compiler keeps the result of a conditional type, so the
// index is built once for a union, and a call pays only for the tags that it names.
//
// A check on a new type that holds the union, such as `[U, T]`, would visit every member again.
import type { KeyName } from './key.js'
import type { TagsIn } from './members.js'
import type { IsOpenEnded, NameOf } from './tag.js'

/**
 * The members by tag. Remapping keys is linear in the union; `Extract` per tag is quadratic. The
 * `Record` lets it be indexed without `keyof`, which would remap every key again.
 */
export type MemberIndex<U, K extends KeyName> = [U] extends [unknown]
  ? MembersByTag<U, K & keyof U> & Record<PropertyKey, U & { [P in K]: unknown }>
  : never
type MembersByTag<U, K extends keyof U> = { [V in U as V[K] & KeyName]: V }

/** Whether the index holds every member: an open or branded tag, or a boolean, is no property name. */
export type IsIndexed<U, K extends KeyName> = ArePropertyNames<TagsIn<U, K>>
export type ArePropertyNames<T> = [T] extends [string | number]
  ? [T] extends [object]
    ? false
    : IsOpenEnded<T> extends true
      ? false
      : true
  : false

/** The members of `U` that have one of these names, which must all be in its index. */
export type MembersAt<U, K extends KeyName, Names> = [Names] extends [PropertyKey]
  ? MemberIndex<U, K>[Names]
  : never

/** Some members of `U`, among them all that have a tag `T`. */
export type CandidateMembers<U, K extends KeyName, T> =
  IsIndexed<U, K> extends true
    ? NameOf<T> extends NameOf<TagsIn<U, K>>
      ? MembersAt<U, K, NameOf<T>>
      : U
    : U
