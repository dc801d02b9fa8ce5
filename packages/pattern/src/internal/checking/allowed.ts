// What may be written as a pattern for a type. `checked-pattern.ts` has what is then rejected.
import type { ElementAt, FieldAt, IsShapeless, KeyOfAnyObject, List, Primitive } from '../kinds.js'

/** `& {}` keeps a literal beside its primitive, so that an editor still offers it. */
type WidenedLiterals<Input> = Input extends string
  ? string & {}
  : Input extends number
    ? number & {}
    : Input extends boolean
      ? boolean
      : Input extends bigint
        ? bigint
        : never

/** One pattern for all the members, so a predicate is given whatever any of them holds there. */
type ObjectPatterns<Input, Wide> = [Input] extends [never]
  ? never
  : PatternsByKey<Input, KeyOfAnyObject<Input>, Wide>
type PatternsByKey<Input, Keys extends PropertyKey, Wide> = {
  readonly [Key in Keys]?: AllowedPatterns<FieldAt<Input, Key>, Wide> | undefined
}

type PositionsIn<Input> = Extract<KeyOfAnyObject<Input>, `${number}`>

/**
 * Makes TypeScript 5.0, where `const` does not reach so far, infer a tuple for an array literal.
 */
type AsTuple = readonly []

type ArrayPatterns<Input extends List, Wide> = [Input] extends [never]
  ? never
  :
      | AsTuple
      | ([PositionsIn<Input>] extends [never]
          ? ElementPatterns<Input[number], Wide>
          : PatternsByPosition<Input, Wide>)
interface ElementPatterns<Element, Wide> extends ReadonlyArray<AllowedPatterns<Element, Wide>> {}
type PatternsByPosition<Input extends List, Wide> = PatternsAfterSpread<Input[number]> & {
  readonly [Position in PositionsIn<Input>]?: AllowedPatterns<ElementAt<Input, Position>, Wide>
}
interface PatternsAfterSpread<Element> extends ReadonlyArray<PatternHint<Element>> {}

/**
 * The constraint of a helper's argument. It accepts anything, as `Input` is only a guess there, and
 * the whole pattern is checked later. `Input` gives an editor its suggestions, and types a
 * predicate.
 */
export type PatternHint<Input> =
  AllowedPatterns<Input, true> | NonNullable<unknown> | null | undefined

type PatternsForUnknown =
  | Primitive
  | ElementPatternsForUnknown
  | AsTuple
  | { readonly [key: PropertyKey]: AllowedPatterns<unknown, false> }
interface ElementPatternsForUnknown extends ReadonlyArray<AllowedPatterns<unknown, false>> {}

/**
 * `Pattern`. If `Wide`, a variable of type `string` may stand where `Input` has only some strings.
 */
export type AllowedPatterns<Input, Wide> = ((value: Input) => unknown) | ShapePatterns<Input, Wide>
type ShapePatterns<Input, Wide> =
  IsShapeless<Input> extends true
    ? PatternsForUnknown
    :
        | Extract<Input, Primitive>
        | (Wide extends true ? WidenedLiterals<Input> : never)
        | ObjectPatterns<Exclude<Input, Primitive | List>, Wide>
        | ArrayPatterns<Extract<Input, List>, Wide>

/**
 * The constraint of a whole pattern. It lets anything in, for `CheckedPattern` to judge, and is there
 * for an editor and to type predicates. One that is the whole pattern is given the `Tested` type.
 */
export type PatternConstraint<Input, Tested = Input> =
  | ((value: Tested) => unknown)
  | ShapePatterns<Input, true>
  | NonNullable<unknown>
  | null
  | undefined
