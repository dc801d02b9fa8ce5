// `Fit` and `Left` for a literal, a type guard and `typeOf`.
import type { AnyFunction, List, Primitive } from '../kinds.js'

/** An enum member as its literal, to which any equal member is assignable. */
type Plain<P> = P extends object
  ? P
  : P extends string
    ? `${P}`
    : P extends number
      ? `${P}` extends `${infer Value extends number}`
        ? Value
        : P
      : P

/** Whether `P` is one value. The record of an open type, such as `string`, requires no key. */
type IsUnit<P> = P extends object
  ? false
  : P extends PropertyKey
    ? Record<never, never> extends Record<P, true>
      ? false
      : true
    : bigint extends P
      ? false
      : true

export type FitLiteral<V, P> = unknown extends V ? P : EachLiteral<V, P, Plain<P>>
type EachLiteral<V, P, Value> = V extends Value
  ? V
  : P extends V
    ? P
    : V extends Primitive
      ? V & P
      : never

export type LeftLiteral<V, P> = IsUnit<P> extends true ? Exclude<V, Plain<P>> : V

/** `Array.isArray` claims a mutable array, yet is true of a read-only one. */
type Claimed<G> = G extends List ? (unknown[] extends G ? List : G) : G

export type FitGuard<V, G> = unknown extends V
  ? G
  : [Related<V, Claimed<G>>] extends [never]
    ? Overlap<Exclude<V, Primitive>, Exclude<G, Primitive>>
    : Related<V, Claimed<G>>

/** As the compiler narrows: a member that is unrelated to `G` is dropped, if any other is related. */
type Related<V, G> = V extends G ? V : EachRelated<V, G>
type EachRelated<V, G> = G extends V
  ? G
  : [V, G] extends [Primitive, Primitive]
    ? V & G
    : [V, G] extends [object, object]
      ? keyof V & keyof G extends never
        ? never
        : Overlap<V, G>
      : never

/** Members with different tags have nothing in common, but only a check reduces them to `never`. */
type Overlap<V, G> = [V & G] extends [never] ? never : V & G

/** The guards of `@unions/guards` mark a type as `oneSided` if a failed test proves nothing. */
export type LeftGuard<V, G> = [G] extends [never]
  ? V
  : 'oneSided' extends keyof G
    ? V
    : Exclude<V, Claimed<G>>

/** What `typeof` tells. */
export interface Types {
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
export type FitTypeOf<V, Name extends keyof Types> = Name extends 'object'
  ? Exclude<FitGuard<V, object>, AnyFunction>
  : FitGuard<V, Types[Name]>

export type LeftTypeOf<V, Name extends keyof Types, Names = Name> = Name extends unknown
  ? [Names] extends [Name]
    ? Exclude<V, Types[Name]> | (Name extends 'object' ? Extract<V, AnyFunction> : never)
    : V
  : never
