// `Fitting` and `Remaining` for a literal.
import type { Unbranded } from '@unions/core/internal'
import type { Primitive } from '../kinds.js'
import type { SharedValues } from './templates.js'

/** A pattern as the literal that it is at run time, to which any equal value is assignable. */
export type AsLiteral<Given> = Given extends object
  ? WithoutEnum<Unbranded<Given>>
  : WithoutEnum<Given>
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
export type IsOneValue<Given> = Given extends object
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
  : EachFittingLiteral<Value, Given, AsLiteral<Given>>
type EachFittingLiteral<Value, Given, Literal> = Value extends Literal
  ? Value
  : Given extends Value
    ? Given
    : Value extends Primitive
      ? SharedValues<Value, Given>
      : never

export type RemainingLiteral<Value, Given> =
  IsOneValue<AsLiteral<Given>> extends true ? Exclude<Value, AsLiteral<Given>> : Value
