// Rejects a pattern that is misspelt, or can never fit. A type parameter's constraint cannot: it lets
// any further key through.

import type { Pattern } from '../../pattern.js'
import type { Hidden } from '../hidden-until.js'
import type { AnyFunction, AnyKey, Element, Field, IsOpaque, List, Primitive } from '../kinds.js'
import type { IsUnknown, Taken } from '../narrowing/arm.js'
import type { TestOf } from '../narrowing/matchers.js'
import type { Fit } from '../narrowing/narrow.js'

/** Whether some part of `P` has no counterpart in `T`, or is a predicate for less than `T`. */
type HasStray<T, P> = unknown extends P
  ? false
  : P extends Primitive
    ? P extends T | undefined
      ? false
      : [Fit<T, P>] extends [never]
        ? true
        : false
    : P extends AnyFunction
      ? '~test' extends keyof P
        ? MatcherHasStray<T, TestOf<P>>
        : P extends (value: T) => unknown
          ? false
          : true
      : P extends List
        ? ListHasStray<T, P>
        : // A `Date` or a `Map` is an interface, which has no index signature to offer.
          P extends Record<string, unknown>
          ? { [K in keyof P]-?: KeyHasStray<T, K, P[K]> }[keyof P]
          : true

type KeyHasStray<T, K, P> =
  IsOpaque<T> extends true
    ? HasStray<unknown, P>
    : K extends AnyKey<T>
      ? HasStray<Field<T, K>, P>
      : true

/** Up to a `...arrayOf`, each pattern has its position. `Before` counts them. */
type ListHasStray<T, P extends List, Before extends List = []> =
  IsOpaque<T> extends true
    ? HasStray<unknown, P[number]>
    : P extends readonly [infer First, ...infer More]
      ? HasStray<Element<T, `${Before['length']}`>, First> | ListHasStray<T, More, [...Before, 0]>
      : HasStray<Elements<T>, P[number]>

type Elements<T> = IsOpaque<T> extends true ? unknown : Extract<T, List>[number]

type MatcherHasStray<T, Test> = Test extends
  | { anyOf: infer Each extends List }
  | { allOf: infer Each extends List }
  ? HasStray<T, Each[number]>
  : Test extends { not: infer P } | { rest: infer P }
    ? HasStray<T, P>
    : Test extends { arrayOf: infer P }
      ? HasStray<Elements<T>, P>
      : false

declare const neverFits: unique symbol

/** What the compiler names when it has nothing more exact to say. No pattern is one. */
interface NoValueFitsThisPattern {
  [neverFits]: true
}

/**
 * The parameter type for pattern `P`, where `Rest` is what earlier arms left of `T`. For a wrong one
 * it is a `Pattern`, so that the compiler points at the key or the tag and suggests a spelling. The
 * first branch is the context of a matcher, from which that infers its input.
 */
export type Checked<T, P, Rest = T> = [P] extends [never]
  ? Pattern<T>
  : IsUnknown<P> extends true
    ? P
    : true extends HasStray<T, P>
      ? Hidden<Misspelt<T, P>, P>
      : [Taken<Rest, P>] extends [never]
        ? [Taken<T, P>] extends [never]
          ? NoValueFitsThisPattern
          : P
        : P

/** A stray key in a variable is no error to the compiler, so nothing may satisfy the type then. */
type Misspelt<T, P> = [P] extends [Pattern<T>]
  ? ([P] extends [AnyFunction | Primitive]
      ? unknown
      : Exclude<Pattern<T>, AnyFunction | Primitive>) &
      NoValueFitsThisPattern
  : Pattern<T>
