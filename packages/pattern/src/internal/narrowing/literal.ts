// `Fitting` and `Remaining` for a literal.
import type { Primitive } from '../kinds.js'

/** An enum member as its literal, to which any equal member is assignable. */
type WithoutEnum<Given> = Given extends object
  ? Given
  : Given extends string
    ? `${Given}`
    : Given extends number
      ? `${Given}` extends `${infer Value extends number}`
        ? Value
        : Given
      : Given

/** Whether `Given` is one value. The record of an open type, such as `string`, requires no key. */
type IsOneValue<Given> = Given extends object
  ? false
  : Given extends PropertyKey
    ? Record<never, never> extends Record<Given, true>
      ? false
      : true
    : bigint extends Given
      ? false
      : true

export type FittingLiteral<Value, Given> = unknown extends Value
  ? Given
  : EachFittingLiteral<Value, Given, WithoutEnum<Given>>
type EachFittingLiteral<Value, Given, Literal> = Value extends Literal
  ? Value
  : Given extends Value
    ? Given
    : Value extends Primitive
      ? Value & Given
      : never

export type RemainingLiteral<Value, Given> =
  IsOneValue<Given> extends true ? Exclude<Value, WithoutEnum<Given>> : Value
