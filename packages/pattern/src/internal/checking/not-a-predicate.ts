// What can be called, or looks like a test, but does not answer whether a value fits.
import type { IsGeneric } from '@unions/core/internal'
import type { AnyFunction, IsNever } from '../kinds.js'
import type { WrongPattern } from './messages.js'

/** Any Standard Schema. One from ArkType is a function, which returns its errors. */
export type AnySchema = { '~standard': { vendor: string; validate: AnyFunction } }

/** The error for a schema, a class or an async function, or `never` for anything else. */
export type NotAPredicate<Given> = Given extends AnySchema
  ? WrongPattern<'A schema is no pattern: write valid(schema)'>
  : 'prototype' extends keyof Given
    ? NotAPredicateIfClass<Given, Given['prototype' & keyof Given]>
    : NotAPredicateIfAsync<Given>

/** `String` can be called, and so can a mock, whose `prototype` is unknown. `Boolean` is a sound test. */
type NotAPredicateIfClass<Given, Prototype> = unknown extends Prototype
  ? NotAPredicateIfAsync<Given>
  : Given extends BooleanConstructor
    ? never
    : Given extends AnyFunction
      ? WrongPattern<"Calling this tests nothing: write instanceOf(Class), or for a primitive, typeOf('string')">
      : never

type NotAPredicateIfAsync<Given> = Given extends (...values: never) => infer Result
  ? IsGeneric<AnswersLater<Result>, Given> extends true
    ? never
    : AnswersLater<Result> extends true
      ? WrongPattern<'A promise is always truthy: await the answer before the match, and test that'>
      : IsGeneric<IsNoAnswer<Result>, Given> extends true
        ? never
        : IsNoAnswer<Result> extends true
          ? WrongPattern<'Its result is always truthy: return a boolean, or write valid(schema)'>
          : never
  : never

/** A `Promise<Data> | undefined` is an answer, as it shows whether there is a promise. */
type AnswersLater<Result> = unknown extends Result
  ? false
  : IsNever<Extract<Result, PromiseLike<unknown>>> extends true
    ? false
    : [Result] extends [PromiseLike<unknown>]
      ? true
      : Extract<Result, PromiseLike<unknown>> extends PromiseLike<boolean>
        ? true
        : false

/** The result of `safeParse`, or of a helper such as `not` that was not called. */
type IsNoAnswer<Result> = unknown extends Result
  ? false
  : IsNever<Result> extends true
    ? false
    : [Result] extends [{ success: boolean } | AnyFunction]
      ? true
      : false
