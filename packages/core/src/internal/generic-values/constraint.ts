// The compiler resolves no conditional type on a type parameter, so these types read its
// constraint. Each takes `Now`, a type that is unresolved in our declarations and known in the
// user's code, so that it is not worked out too early. See docs/types.md#reading-a-constraint.

import type { Tag } from '../unions/tag.js'

type AlwaysAssignable = {
  alwaysAssignable: true
}

/** What `Box` holds, or may hold if it is a conditional type that cannot be resolved. */
type Held<Box, Now> = [Now, [Box & AlwaysAssignable]] extends [
  unknown,
  [{ held: infer Content } | AlwaysAssignable],
]
  ? Content
  : never

/** Whether `Type` is a type parameter, or cannot be resolved without one. `Item[]` is neither. */
export type IsGeneric<Type, Now> =
  true extends Held<[Type] extends [unknown] ? { held: false } : { held: true }, Now> ? true : false

/** For `Value extends Door`, `Value | null` gives `Door | null`. */
export type ConstraintOf<Type, Now> = Held<
  (Type extends infer Each ? { held: Each } : never) | { held: never },
  Now
>

/** `Type`, or its constraint if it is generic. */
export type Resolved<Type, Now> =
  IsGeneric<Type, Now> extends true ? WithTagsResolved<ConstraintOf<Type, Now>, Now> : Type

/**
 * The members of `Extract<Door, { type: T }>` have generic tags, even in its constraint. A constraint
 * that is too deep for the compiler comes out as `never`, for which any table would do.
 */
type WithTagsResolved<Union, Now> = [Union] extends [never]
  ? unknown
  : IsGeneric<Union[keyof Union], Now> extends true
    ? { [Name in keyof Union]: ResolvedIfTag<Union[Name], ConstraintOf<Union[Name], Now>> }
    : Union
type ResolvedIfTag<Field, Constraint> = [Constraint] extends [Tag] ? Constraint : Field
