// `Fitting` and `Remaining` for a literal.
import type { LiteralOf } from '@unions/core/internal'
import type { Primitive } from '../kinds.js'
import type { SharedValues } from './templates.js'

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
  : EachFittingLiteral<Value, Given, LiteralOf<Given>>
type EachFittingLiteral<Value, Given, Literal> = Value extends Literal
  ? Value
  : Given extends Value
    ? Given
    : Value extends Primitive
      ? SharedValues<Value, Given>
      : never

export type RemainingLiteral<Value, Given> =
  IsOneValue<LiteralOf<Given>> extends true ? Exclude<Value, LiteralOf<Given>> : Value
