// Refuses a pattern that is misspelt, or that no value can fit. A type parameter's constraint could
// not do this: it allows excess keys, and its errors print all that it allows.

import type { IsGeneric } from '@unions/core/internal'
import type { Pattern } from '../../pattern.js'
import type { AnyFunction, IsNever } from '../kinds.js'
import type { GuardsAnObject, IsAnyPattern, TakenByArm } from '../narrowing/arm.js'
import type { AllowedPatterns } from './allowed.js'
import type { WrongPattern } from './messages.js'
import type { MistakeIn } from './mistake.js'
import type { NotAPredicate } from './not-a-predicate.js'
import type { Refusal } from './refusal.js'

/**
 * The parameter that takes a pattern. A helper infers its input from the first branch. The last
 * branch is the error, which is hidden from inference. See
 * docs/types.md#hiding-a-type-from-inference.
 */
export type CheckedPattern<Input, Given, Demand> = [Demand] extends [never]
  ? Pattern<Input>
  : unknown extends Demand
    ? Given
    : [Demand] extends [infer Shown extends NonNullable<unknown> | null | undefined]
      ? Shown
      : never

/**
 * What the pattern `Given` must be assignable to: `unknown` if it is right, and else the error.
 * `Taken` is the values that its handler would get. A predicate that is the whole pattern must
 * accept the `Tested` type.
 */
export type DemandOf<Input, Tested, Given, Taken, Now> =
  IsAnyPattern<Given> extends true
    ? DemandOfVariable<Input, Tested, Given>
    : UnlessGeneric<
        IsPredicate<Given> extends true
          ? IfPredicate<Given, IfSomeFit<Input, Given, Taken, (value: Tested) => unknown, Now>>
          : IsNever<MistakeIn<Input, Given>> extends true
            ? IfSomeFit<Input, Given, Taken, unknown, Now>
            : Refusal<Input, Given>,
        Now
      >

/** Until its predicates are typed, a pattern is its own constraint, which takes anything. */
type DemandOfVariable<Input, Tested, Given> = unknown extends Given
  ? unknown
  : IfPredicate<Given, AllowedPatterns<Input, true> | ((value: Tested) => unknown)>

type IfPredicate<Given, Then> =
  IsNever<NotAPredicate<Given>> extends true ? Then : NotAPredicate<Given>

/**
 * Refuses a pattern that no value of `Input` fits. It allows one whose values earlier arms have all
 * taken, and a guard for a type parameter, which any value may fit.
 */
type IfSomeFit<Input, Given, Taken, Then, Now> =
  IsNeverForSure<Given, Taken, Now> extends true
    ? IsNever<TakenByArm<Input, Given>> extends true
      ? Refusal<Input, Given>
      : Then
    : Then
type IsNeverForSure<Given, Taken, Now> =
  IsGeneric<IsNever<Taken>, Now> extends true
    ? IsGeneric<GuardsAnObject<Given>, Now> extends true
      ? false
      : IsNever<Taken>
    : IsNever<Taken>

type UnlessGeneric<Demand, Now> =
  IsGeneric<Demand, Now> extends true
    ? WrongPattern<'It tests a generic part: write a predicate there, or widen the value'>
    : Demand

type IsPredicate<Given> = [Given] extends [AnyFunction]
  ? '~test' extends keyof Given
    ? false
    : true
  : false
