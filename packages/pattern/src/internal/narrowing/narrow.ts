// What a pattern does to a type. `Fitting` holds every value that may fit, and `Remaining` every
// value that may not. Both look at the pattern first, so one that ignores a generic payload leaves
// it alone. See docs/types.md#one-call-to-on.

import type { AnyFunction, IsShapeless, List, Primitive } from '../kinds.js'
import type { FittingArray, FittingEmpty, RemainingArray } from './array.js'
import type { FittingObject } from './fitting-object.js'
import type { FittingGuard, FittingPredicate, Overlap, RemainingPredicate } from './guard.js'
import type { SpreadHelper, TestOf } from './helpers.js'
import type { FittingLiteral, RemainingLiteral } from './literal.js'
import type { RemainingObject } from './remaining-object.js'
import type { FittingPrefix, RemainingPrefix } from './starts-with.js'
import type { FittingTypeOf, RemainingTypeOf, TypesByName } from './type-of.js'

/** The values of `Value` that may fit `Given`. */
export type Fitting<Value, Given> = unknown extends Given
  ? Value
  : Given extends Primitive
    ? FittingLiteral<Value, Given>
    : Given extends AnyFunction
      ? '~test' extends keyof Given
        ? FittingHelper<Value, TestOf<Given>>
        : FittingPredicate<Value, Given>
      : Given extends List
        ? FittingArray<Value, Given>
        : FittingObject<Value, Given>

/**
 * The values of `Value` that may not fit `Given`. A variable that is one of several patterns covers
 * nothing.
 */
export type Remaining<Value, Given, Whole = Given> = unknown extends Given
  ? Value
  : Given extends unknown
    ? [Whole] extends [Given]
      ? RemainingOfOne<Value, Given>
      : Value
    : never

type RemainingOfOne<Value, Given> = Given extends Primitive
  ? RemainingLiteral<Value, Given>
  : Given extends AnyFunction
    ? '~test' extends keyof Given
      ? RemainingHelper<Value, TestOf<Given>>
      : RemainingPredicate<Value, Given>
    : Given extends List
      ? RemainingArray<Value, Given>
      : RemainingObject<Value, Given>

type FittingHelper<Value, Test> = Test extends { anyOf: infer Each extends List }
  ? Fitting<Value, Each[number]>
  : Test extends { allOf: infer Each }
    ? FittingAllOf<Value, Each>
    : Test extends { not: infer Given }
      ? Remaining<Value, Given>
      : Test extends { arrayOf: infer Given }
        ? FittingArray<Value, SpreadHelper<Given>[]>
        : Test extends { valid: infer Input }
          ? FittingGuard<Value, Input>
          : Test extends { typeOf: infer Name extends keyof TypesByName }
            ? FittingTypeOf<Value, Name>
            : Test extends { startsWith: infer Prefix extends string }
              ? FittingPrefix<Value, Prefix>
              : Test extends 'empty'
                ? FittingEmpty<Value>
                : Value

type RemainingHelper<Value, Test> = Test extends 'anything'
  ? never
  : Test extends { anyOf: infer Each }
    ? RemainingAnyOf<Value, Each>
    : Test extends { allOf: infer Each }
      ? RemainingAllOf<Value, Each>
      : Test extends { not: infer Given }
        ? Fitting<Value, Given>
        : Test extends { arrayOf: infer Given }
          ? RemainingArray<Value, SpreadHelper<Given>[]>
          : Test extends { typeOf: infer Name extends keyof TypesByName }
            ? RemainingTypeOf<Value, Name>
            : Test extends { startsWith: infer Prefix extends string }
              ? RemainingPrefix<Value, Prefix>
              : Value

// A list of patterns that is no tuple may hold none of them, or any.

type FittingAllOf<Value, Each, SoFar = Value> = Each extends readonly [infer Given, ...infer More]
  ? FittingAllOf<Value, More, FittingAsWell<Value, Given, SoFar>>
  : SoFar

/** What a pattern shows of an `unknown` value is not all that it has, so the next may add keys. */
export type FittingAsWell<Value, Given, SoFar> = [Fitting<SoFar, Given>] extends [never]
  ? IsShapeless<Value> extends true
    ? Overlap<Exclude<SoFar, Primitive>, Exclude<Fitting<Value, Given>, Primitive>>
    : never
  : Fitting<SoFar, Given>

type RemainingAnyOf<Value, Each> = Each extends readonly [infer Given, ...infer More]
  ? RemainingAnyOf<Remaining<Value, Given>, More>
  : Value

type RemainingAllOf<Value, Each> = Each extends readonly [infer Given, ...infer More]
  ? Remaining<Value, Given> | RemainingAllOf<Fitting<Value, Given>, More>
  : Each extends readonly []
    ? never
    : Value
