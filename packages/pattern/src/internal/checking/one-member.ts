// `LastMember` compares every pair of members, which takes minutes for a thousand similar objects.
// So the objects are first thinned out, by choosing one value for each field in which they differ.
import type { IsGeneric } from '@unions/core/internal'
import type { List } from '../kinds.js'
import type { LastMember } from '../last-member.js'

/** One member of a union that may be very large. The `Depth` stops it in a recursive type. */
export type OneMember<Values, Depth extends List = []> = LastMember<
  Depth['length'] extends 4
    ? Values
    : FewerIfKnown<Exclude<Values, object> | Thinned<Extract<Values, object>, never, Depth>, Values>
>

/** Fields that hold a type parameter cannot be compared, and the error would print the attempt. */
type FewerIfKnown<Fewer, Values> = IsGeneric<Fewer, Values> extends true ? Values : Fewer

type Thinned<
  Objects,
  Chosen,
  Depth extends List,
  Keys = KeysThatDiffer<Objects, Exclude<SharedKeys<Objects>, Chosen>>,
> = [Keys] extends [never]
  ? Objects
  : LastMember<Keys> extends infer Key extends keyof Objects
    ? Thinned<Allowing<Objects, Key, OneMember<Objects[Key], [...Depth, 0]>>, Chosen | Key, Depth>
    : Objects

type SharedKeys<Objects> = [Objects] extends [List] ? keyof Objects & `${number}` : keyof Objects

type KeysThatDiffer<Objects, Key> = Key extends keyof Objects
  ? [Objects] extends [Allowing<Objects, Key, Objects[Key]>]
    ? never
    : Key
  : never

/** The members whose `Key` may hold all of `Part`. */
type Allowing<Objects, Key, Part> = Objects extends unknown
  ? [Part] extends [Objects[Key & keyof Objects]]
    ? Objects
    : never
  : never
