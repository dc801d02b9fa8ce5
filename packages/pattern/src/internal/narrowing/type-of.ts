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

/** A function is an `object` to the compiler, but not to `typeof`. */
export type FittingTypeOf<Value, Name extends keyof TypesByName> = Name extends 'object'
  ? Exclude<FittingGuard<Value, object>, AnyFunction>
  : FittingGuard<Value, TypesByName[Name]>

export type RemainingTypeOf<
  Value,
  Name extends keyof TypesByName,
  Names = Name,
> = Name extends unknown
  ? [Names] extends [Name]
    ?
        | Exclude<Value, TypesByName[Name]>
        | (Name extends 'object' ? Extract<Value, AnyFunction> : never)
    : Value
  : never

/** The primitives that an object type lets in, as `Iterable<string>` does a string. */
export type PrimitivesIn<Value> = Value extends Primitive
  ? never
  : [keyof Value] extends [never]
    ? // An empty class lets them in too, but no one means that. `{}` is told by its index signature.
      Value extends Record<string, unknown>
      ? Extract<NonNullable<Primitive>, Value>
      : never
    : Extract<NonNullable<Primitive>, Value>
