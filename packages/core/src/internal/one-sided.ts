// Marks what a type guard proves if it passes, so that it proves nothing if it fails. See
// docs/types.md#a-property-that-exists-only-in-the-type.

/**
 * The key is a symbol, so that the value is still assignable to a `Record<string, …>`. It is a
 * well-known one, so that users' declarations can name it.
 */
type MarkKey = typeof Symbol.species
export type MarkOn<Value> = MarkKey extends keyof Value ? NonNullable<Value[MarkKey]> : unknown

/**
 * A strict subtype of `Member`, that has the same values. Each mark wraps the one before, so that a
 * second test is one-sided too. The compiler lets a tuple lack an optional property, but not its
 * `length`.
 */
export type WithOneSidedMark<Member> = Member & {
  [Symbol.species]?: { oneSided?: MarkOn<Member> }
} & (Member extends readonly unknown[]
    ? { readonly length: number & { oneSided?: never } }
    : unknown)
