// What may be written as a pattern for a type. `checked-pattern.ts` has what is then rejected.
import type { AnyKey, Element, Field, IsOpaque, List, Primitive } from '../kinds.js'

/** `& {}` keeps a literal beside its primitive, so that an editor still offers it. */
type Widened<T> = T extends string
  ? string & {}
  : T extends number
    ? number & {}
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : never

/** One pattern for all the members, so a predicate is given whatever any of them holds there. */
type ForObjects<T, Wide> = [T] extends [never] ? never : ForKeys<T, AnyKey<T>, Wide>
type ForKeys<T, Keys extends PropertyKey, Wide> = {
  readonly [K in Keys]?: Patterns<Field<T, K>, Wide> | undefined
}

type Position<T> = Extract<AnyKey<T>, `${number}`>

/** Makes TypeScript 5.0, where `const` does not reach so far, infer a tuple for an array literal. */
type AsTuple = readonly []

type ForArrays<T extends List, Wide> = [T] extends [never]
  ? never
  : AsTuple | ([Position<T>] extends [never] ? ForElements<T[number], Wide> : ForPositions<T, Wide>)
interface ForElements<E, Wide> extends ReadonlyArray<Patterns<E, Wide>> {}
type ForPositions<T extends List, Wide> = AfterSpread<T[number]> & {
  readonly [At in Position<T>]?: Patterns<Element<T, At>, Wide>
}
interface AfterSpread<E> extends ReadonlyArray<Hint<E>> {}

/**
 * Anything. `T` is there for an editor, and to type a predicate, in a place where the compiler only
 * guesses it. What stands there is checked with the whole pattern.
 */
export type Hint<T> = Patterns<T, true> | NonNullable<unknown> | null | undefined

type ForAnything =
  Primitive | AnyElements | AsTuple | { readonly [key: PropertyKey]: Patterns<unknown, false> }
interface AnyElements extends ReadonlyArray<Patterns<unknown, false>> {}

/** `Pattern`. If `Wide`, a variable of type `string` may stand where `T` has only some strings. */
export type Patterns<T, Wide> =
  | ((value: T) => unknown)
  | (IsOpaque<T> extends true
      ? ForAnything
      :
          | Extract<T, Primitive>
          | (Wide extends true ? Widened<T> : never)
          | ForObjects<Exclude<T, Primitive | List>, Wide>
          | ForArrays<Extract<T, List>, Wide>)

/** The constraint of a pattern that is inferred. `Checked` rejects the literals that it lets in. */
export type Candidate<T> = Patterns<T, true>
