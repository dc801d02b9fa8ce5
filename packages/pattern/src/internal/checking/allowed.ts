// What may be written as a pattern for a type. `checked-pattern.ts` has what is then rejected.
import type { ElementAt, FieldAt, IsShapeless, KeyOfAnyObject, List, Primitive } from '../kinds.js'

/** `& {}` keeps a literal beside its primitive, so that an editor still offers it. */
type WidenedLiterals<T> = T extends string
  ? string & {}
  : T extends number
    ? number & {}
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : never

/** One pattern for all the members, so a predicate is given whatever any of them holds there. */
type ObjectPatterns<T, Wide> = [T] extends [never]
  ? never
  : PatternsByKey<T, KeyOfAnyObject<T>, Wide>
type PatternsByKey<T, Keys extends PropertyKey, Wide> = {
  readonly [K in Keys]?: AllowedPatterns<FieldAt<T, K>, Wide> | undefined
}

type PositionsIn<T> = Extract<KeyOfAnyObject<T>, `${number}`>

/** Makes TypeScript 5.0, where `const` does not reach so far, infer a tuple for an array literal. */
type AsTuple = readonly []

type ArrayPatterns<T extends List, Wide> = [T] extends [never]
  ? never
  :
      | AsTuple
      | ([PositionsIn<T>] extends [never]
          ? ElementPatterns<T[number], Wide>
          : PatternsByPosition<T, Wide>)
interface ElementPatterns<E, Wide> extends ReadonlyArray<AllowedPatterns<E, Wide>> {}
type PatternsByPosition<T extends List, Wide> = PatternsAfterSpread<T[number]> & {
  readonly [At in PositionsIn<T>]?: AllowedPatterns<ElementAt<T, At>, Wide>
}
interface PatternsAfterSpread<E> extends ReadonlyArray<PatternHint<E>> {}

/**
 * Anything. `T` is there for an editor, and to type a predicate, in a place where the compiler only
 * guesses it. What stands there is checked with the whole pattern.
 */
export type PatternHint<T> = AllowedPatterns<T, true> | NonNullable<unknown> | null | undefined

type PatternsForUnknown =
  | Primitive
  | ElementPatternsForUnknown
  | AsTuple
  | { readonly [key: PropertyKey]: AllowedPatterns<unknown, false> }
interface ElementPatternsForUnknown extends ReadonlyArray<AllowedPatterns<unknown, false>> {}

/** `Pattern`. If `Wide`, a variable of type `string` may stand where `T` has only some strings. */
export type AllowedPatterns<T, Wide> =
  | ((value: T) => unknown)
  | (IsShapeless<T> extends true
      ? PatternsForUnknown
      :
          | Extract<T, Primitive>
          | (Wide extends true ? WidenedLiterals<T> : never)
          | ObjectPatterns<Exclude<T, Primitive | List>, Wide>
          | ArrayPatterns<Extract<T, List>, Wide>)

/** The constraint of a pattern that is inferred. `CheckedPattern` rejects the literals that it lets in. */
export type PatternConstraint<T> = AllowedPatterns<T, true>
