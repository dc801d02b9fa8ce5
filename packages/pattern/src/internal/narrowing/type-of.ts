// `Fitting` and `Remaining` for `typeOf`.
import type { AnyFunction, Primitive } from '../kinds.js'
import type { FittingGuard } from './guard.js'

/** What `typeof` tells. */
export interface TypesByName {
  string: string
  number: number
  bigint: bigint
  boolean: boolean
  symbol: symbol
  undefined: undefined
  function: AnyFunction
  object: object
}

/** A class cannot be called, yet it is a function to `typeof`. */
// biome-ignore lint/complexity/noBannedTypes: see above
type FunctionOrClass = Function

export type FittingTypeOf<Value, Name extends keyof TypesByName> = Name extends 'object'
  ? Exclude<FittingGuard<Value, object>, FunctionOrClass | Primitive>
  : Name extends 'function'
    ? FittingFunction<Value>
    : FittingGuard<Value, TypesByName[Name]>
type FittingFunction<Value> = [Extract<Value, FunctionOrClass>] extends [never]
  ? FittingGuard<Value, AnyFunction>
  : Value extends FunctionOrClass
    ? Value
    : FunctionsIn<Value>

export type RemainingTypeOf<
  Value,
  Name extends keyof TypesByName,
  Names = Name,
> = Name extends unknown
  ? [Names] extends [Name]
    ? Name extends 'object'
      ? NonObjectsIn<Value>
      : Exclude<Value, Name extends 'function' ? FunctionOrClass : TypesByName[Name]>
    : Value
  : never

/** To the compiler a function is an `object`, and so is a primitive that has a brand. */
type NonObjectsIn<Value> = Value extends Primitive | FunctionOrClass
  ? Value
  : Value extends object
    ? PrimitivesIn<Value> | FunctionsIn<Value>
    : Value

/**
 * `object` and `{}` allow a function. `{ name: string }` does too, but is taken to mean a plain
 * object.
 */
type FunctionsIn<Value> = [keyof Value] extends [never]
  ? string extends Value
    ? [PrimitivesIn<Value>] extends [never]
      ? never
      : AnyFunction
    : AnyFunction
  : never

/** The primitives that an object type lets in, as `Iterable<string>` does a string. */
export type PrimitivesIn<Value> = Value extends Primitive
  ? never
  : [keyof Value] extends [never]
    ? // An empty class is taken to mean an object. Unlike it, `{}` is assignable to a `Record`.
      Value extends Record<string, unknown>
      ? Extract<NonNullable<Primitive>, Value>
      : never
    : Extract<NonNullable<Primitive>, Value>
