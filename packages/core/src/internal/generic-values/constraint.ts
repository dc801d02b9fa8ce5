// The compiler resolves no conditional type on a type parameter, so these types read its
// constraint. Each takes `Now`, a type that is unresolved in our declarations and known in the
// user's code, so that it is not worked out too early. See docs/types.md#reading-a-constraint.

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
export type Resolved<Type, Now> = IsGeneric<Type, Now> extends true ? ConstraintOf<Type, Now> : Type
