// Rejects a pattern that is misspelt, or can never fit. A type parameter's constraint cannot: it
// lets any further key through.

import type { Pattern } from '../../pattern.js'
import type { HiddenUntil } from '../hidden-until.js'
import type {
  AnyFunction,
  ElementAt,
  FieldAt,
  IsShapeless,
  KeyOfAnyObject,
  List,
  Primitive,
} from '../kinds.js'
import type { IsAnyPattern, TakenByArm } from '../narrowing/arm.js'
import type { TestOf } from '../narrowing/matchers.js'
import type { Fitting } from '../narrowing/narrow.js'

/**
 * Whether some part of `Given` has no counterpart in `Input`, or is a predicate for less than
 * `Input`.
 */
type HasMistake<Input, Given> = unknown extends Given
  ? false
  : Given extends Primitive
    ? Given extends Input | undefined
      ? false
      : [Fitting<Input, Given>] extends [never]
        ? true
        : false
    : Given extends AnyFunction
      ? '~test' extends keyof Given
        ? MatcherHasMistake<Input, TestOf<Given>>
        : Given extends (value: Input) => unknown
          ? false
          : true
      : Given extends List
        ? ListHasMistake<Input, Given>
        : // A `Date` or a `Map` is an interface, which has no index signature to offer.
          Given extends Record<string, unknown>
          ? { [Key in keyof Given]-?: KeyHasMistake<Input, Key, Given[Key]> }[keyof Given]
          : true

type KeyHasMistake<Input, Key, Given> =
  IsShapeless<Input> extends true
    ? HasMistake<unknown, Given>
    : Key extends KeyOfAnyObject<Input>
      ? HasMistake<FieldAt<Input, Key>, Given>
      : true

/** Up to a `...arrayOf`, each pattern has its position. `Before` counts them. */
type ListHasMistake<Input, Given extends List, Before extends List = []> =
  IsShapeless<Input> extends true
    ? HasMistake<unknown, Given[number]>
    : Given extends readonly [infer First, ...infer More]
      ?
          | HasMistake<ElementAt<Input, `${Before['length']}`>, First>
          | ListHasMistake<Input, More, [...Before, 0]>
      : HasMistake<ElementsOf<Input>, Given[number]>

export type ElementsOf<Input> =
  IsShapeless<Input> extends true ? unknown : Extract<Input, List>[number]

type MatcherHasMistake<Input, Test> = Test extends
  | { anyOf: infer Each extends List }
  | { allOf: infer Each extends List }
  ? HasMistake<Input, Each[number]>
  : Test extends { not: infer Given } | { rest: infer Given }
    ? HasMistake<Input, Given>
    : Test extends { arrayOf: infer Given }
      ? HasMistake<ElementsOf<Input>, Given>
      : false

declare const neverFits: unique symbol

/** What the compiler names when it has nothing more exact to say. No pattern is one. */
interface NoValueFitsThisPattern {
  [neverFits]: true
}

/**
 * The parameter type for pattern `Given`, where `SpreadMatcher` is what earlier arms left of
 * `Input`. For a wrong one it is a `Pattern`, so that the compiler points at the key or the tag and
 * suggests a spelling. The first branch is the context of a matcher, from which that infers its
 * input.
 */
export type CheckedPattern<Input, Given, Left = Input> = [Given] extends [never]
  ? Pattern<Input>
  : IsAnyPattern<Given> extends true
    ? Given
    : true extends HasMistake<Input, Given>
      ? HiddenUntil<RejectedPattern<Input, Given>, Given>
      : [TakenByArm<Left, Given>] extends [never]
        ? [TakenByArm<Input, Given>] extends [never]
          ? NoValueFitsThisPattern
          : Given
        : Given

/** A stray key in a variable is no error to the compiler, so nothing may satisfy the type then. */
type RejectedPattern<Input, Given> = [Given] extends [Pattern<Input>]
  ? ([Given] extends [AnyFunction | Primitive]
      ? unknown
      : Exclude<Pattern<Input>, AnyFunction | Primitive>) &
      NoValueFitsThisPattern
  : Pattern<Input>
