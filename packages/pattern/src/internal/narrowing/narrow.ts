// What a pattern does to a type. `Fitting` holds every value that may fit, and `Remaining` every value that
// may not. Both look at the pattern first, so one that ignores a generic payload leaves it alone.

import type { AnyFunction, List, Primitive } from '../kinds.js'
import type { FittingArray, RemainingArray } from './array.js'
import type { GuardedType, SpreadMatcher, TestOf } from './matchers.js'
import type { FittingObject, RemainingObject } from './object.js'
import type {
  FittingGuard,
  FittingLiteral,
  FittingTypeOf,
  RemainingGuard,
  RemainingLiteral,
  RemainingTypeOf,
  TypesByName,
} from './simple.js'

/** The values of `V` that may fit `P`. */
export type Fitting<V, P> = unknown extends P
  ? V
  : P extends Primitive
    ? FittingLiteral<V, P>
    : P extends AnyFunction
      ? '~test' extends keyof P
        ? FittingMatcher<V, TestOf<P>>
        : [GuardedType<P>] extends [never]
          ? V
          : FittingGuard<V, GuardedType<P>>
      : P extends List
        ? FittingArray<V, P>
        : FittingObject<V, P>

/** The values of `V` that may not fit `P`. A variable that is one of several patterns covers nothing. */
export type Remaining<V, P, Whole = P> = unknown extends P
  ? V
  : P extends unknown
    ? [Whole] extends [P]
      ? RemainingOfOne<V, P>
      : V
    : never

type RemainingOfOne<V, P> = P extends Primitive
  ? RemainingLiteral<V, P>
  : P extends AnyFunction
    ? '~test' extends keyof P
      ? RemainingMatcher<V, TestOf<P>>
      : RemainingGuard<V, GuardedType<P>>
    : P extends List
      ? RemainingArray<V, P>
      : RemainingObject<V, P>

type FittingMatcher<V, Test> = Test extends { anyOf: infer Each extends List }
  ? Fitting<V, Each[number]>
  : Test extends { allOf: infer Each }
    ? FittingAllOf<V, Each>
    : Test extends { not: infer P }
      ? Remaining<V, P>
      : Test extends { arrayOf: infer P }
        ? FittingArray<V, SpreadMatcher<P>[]>
        : Test extends { valid: infer Input }
          ? FittingGuard<V, Input>
          : Test extends { typeOf: infer Name extends keyof TypesByName }
            ? FittingTypeOf<V, Name>
            : V

type RemainingMatcher<V, Test> = Test extends 'anything'
  ? never
  : Test extends { anyOf: infer Each }
    ? RemainingAnyOf<V, Each>
    : Test extends { allOf: infer Each }
      ? RemainingAllOf<V, Each>
      : Test extends { not: infer P }
        ? Fitting<V, P>
        : Test extends { arrayOf: infer P }
          ? RemainingArray<V, SpreadMatcher<P>[]>
          : Test extends { typeOf: infer Name extends keyof TypesByName }
            ? RemainingTypeOf<V, Name>
            : V

// A list of patterns that is no tuple may hold none of them, or any.

type FittingAllOf<V, Each> = Each extends readonly [infer P, ...infer More]
  ? FittingAllOf<Fitting<V, P>, More>
  : V

type RemainingAnyOf<V, Each> = Each extends readonly [infer P, ...infer More]
  ? RemainingAnyOf<Remaining<V, P>, More>
  : V

type RemainingAllOf<V, Each> = Each extends readonly [infer P, ...infer More]
  ? Remaining<V, P> | RemainingAllOf<Fitting<V, P>, More>
  : Each extends readonly []
    ? never
    : V
