// What a pattern does to a type. `Fit` holds every value that may fit, and `Left` every value that
// may not. Both look at the pattern first, so one that ignores a generic payload leaves it alone.

import type { AnyFunction, List, Primitive } from '../kinds.js'
import type { FitArray, LeftArray } from './array.js'
import type { Guarded, Rest, TestOf } from './matchers.js'
import type { FitObject, LeftObject } from './object.js'
import type {
  FitGuard,
  FitLiteral,
  FitTypeOf,
  LeftGuard,
  LeftLiteral,
  LeftTypeOf,
  Types,
} from './simple.js'

/** The values of `V` that may fit `P`. */
export type Fit<V, P> = unknown extends P
  ? V
  : P extends Primitive
    ? FitLiteral<V, P>
    : P extends AnyFunction
      ? '~test' extends keyof P
        ? FitMatcher<V, TestOf<P>>
        : [Guarded<P>] extends [never]
          ? V
          : FitGuard<V, Guarded<P>>
      : P extends List
        ? FitArray<V, P>
        : FitObject<V, P>

/** The values of `V` that may not fit `P`. A variable that is one of several patterns covers nothing. */
export type Left<V, P, Whole = P> = unknown extends P
  ? V
  : P extends unknown
    ? [Whole] extends [P]
      ? LeftSingle<V, P>
      : V
    : never

type LeftSingle<V, P> = P extends Primitive
  ? LeftLiteral<V, P>
  : P extends AnyFunction
    ? '~test' extends keyof P
      ? LeftMatcher<V, TestOf<P>>
      : LeftGuard<V, Guarded<P>>
    : P extends List
      ? LeftArray<V, P>
      : LeftObject<V, P>

type FitMatcher<V, Test> = Test extends { anyOf: infer Each extends List }
  ? Fit<V, Each[number]>
  : Test extends { allOf: infer Each }
    ? FitAll<V, Each>
    : Test extends { not: infer P }
      ? Left<V, P>
      : Test extends { arrayOf: infer P }
        ? FitArray<V, Rest<P>[]>
        : Test extends { valid: infer Input }
          ? FitGuard<V, Input>
          : Test extends { typeOf: infer Name extends keyof Types }
            ? FitTypeOf<V, Name>
            : V

type LeftMatcher<V, Test> = Test extends 'anything'
  ? never
  : Test extends { anyOf: infer Each }
    ? LeftAny<V, Each>
    : Test extends { allOf: infer Each }
      ? LeftAll<V, Each>
      : Test extends { not: infer P }
        ? Fit<V, P>
        : Test extends { arrayOf: infer P }
          ? LeftArray<V, Rest<P>[]>
          : Test extends { typeOf: infer Name extends keyof Types }
            ? LeftTypeOf<V, Name>
            : V

// A list of patterns that is no tuple may hold none of them, or any.

type FitAll<V, Each> = Each extends readonly [infer P, ...infer More] ? FitAll<Fit<V, P>, More> : V

type LeftAny<V, Each> = Each extends readonly [infer P, ...infer More]
  ? LeftAny<Left<V, P>, More>
  : V

type LeftAll<V, Each> = Each extends readonly [infer P, ...infer More]
  ? Left<V, P> | LeftAll<Fit<V, P>, More>
  : Each extends readonly []
    ? never
    : V
