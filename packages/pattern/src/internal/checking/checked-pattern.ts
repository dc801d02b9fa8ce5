// Rejects a pattern that is misspelt, or can never fit. A type parameter's constraint cannot: it lets
// any further key through.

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

/** Whether some part of `P` has no counterpart in `T`, or is a predicate for less than `T`. */
type HasMistake<T, P> = unknown extends P
  ? false
  : P extends Primitive
    ? P extends T | undefined
      ? false
      : [Fitting<T, P>] extends [never]
        ? true
        : false
    : P extends AnyFunction
      ? '~test' extends keyof P
        ? MatcherHasMistake<T, TestOf<P>>
        : P extends (value: T) => unknown
          ? false
          : true
      : P extends List
        ? ListHasMistake<T, P>
        : // A `Date` or a `Map` is an interface, which has no index signature to offer.
          P extends Record<string, unknown>
          ? { [K in keyof P]-?: KeyHasMistake<T, K, P[K]> }[keyof P]
          : true

type KeyHasMistake<T, K, P> =
  IsShapeless<T> extends true
    ? HasMistake<unknown, P>
    : K extends KeyOfAnyObject<T>
      ? HasMistake<FieldAt<T, K>, P>
      : true

/** Up to a `...arrayOf`, each pattern has its position. `Before` counts them. */
type ListHasMistake<T, P extends List, Before extends List = []> =
  IsShapeless<T> extends true
    ? HasMistake<unknown, P[number]>
    : P extends readonly [infer First, ...infer More]
      ?
          | HasMistake<ElementAt<T, `${Before['length']}`>, First>
          | ListHasMistake<T, More, [...Before, 0]>
      : HasMistake<ElementsOf<T>, P[number]>

export type ElementsOf<T> = IsShapeless<T> extends true ? unknown : Extract<T, List>[number]

type MatcherHasMistake<T, Test> = Test extends
  | { anyOf: infer Each extends List }
  | { allOf: infer Each extends List }
  ? HasMistake<T, Each[number]>
  : Test extends { not: infer P } | { rest: infer P }
    ? HasMistake<T, P>
    : Test extends { arrayOf: infer P }
      ? HasMistake<ElementsOf<T>, P>
      : false

declare const neverFits: unique symbol

/** What the compiler names when it has nothing more exact to say. No pattern is one. */
interface NoValueFitsThisPattern {
  [neverFits]: true
}

/**
 * The parameter type for pattern `P`, where `SpreadMatcher` is what earlier arms left of `T`. For a wrong one
 * it is a `Pattern`, so that the compiler points at the key or the tag and suggests a spelling. The
 * first branch is the context of a matcher, from which that infers its input.
 */
export type CheckedPattern<T, P, Rest = T> = [P] extends [never]
  ? Pattern<T>
  : IsAnyPattern<P> extends true
    ? P
    : true extends HasMistake<T, P>
      ? HiddenUntil<RejectedPattern<T, P>, P>
      : [TakenByArm<Rest, P>] extends [never]
        ? [TakenByArm<T, P>] extends [never]
          ? NoValueFitsThisPattern
          : P
        : P

/** A stray key in a variable is no error to the compiler, so nothing may satisfy the type then. */
type RejectedPattern<T, P> = [P] extends [Pattern<T>]
  ? ([P] extends [AnyFunction | Primitive]
      ? unknown
      : Exclude<Pattern<T>, AnyFunction | Primitive>) &
      NoValueFitsThisPattern
  : Pattern<T>
