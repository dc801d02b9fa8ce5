// Finds the parts that a pattern would leave in several: those that may fail it in two ways.

import type { AnyFunction, FieldAt, IsUnion, List, Primitive } from '../kinds.js'
import type { NoValue } from './fields.js'
import type { TestOf } from './helpers.js'
import type { Remaining } from './narrow.js'
import type { Places, Untouched } from './object-pattern.js'
import type { AllValues, RemainingField } from './remaining-object.js'

/** A `Part` that would be split, and the `Member` that it is, or is inside. */
type Split<Member, Part> = [member: Member, part: Part]
export type MemberOf<Found> = Found extends Split<infer Member, unknown> ? Member : never
export type PartOf<Found> = Found extends Split<unknown, infer Part> ? Part : never

/** Each `Split` that `Given` would make in the `Values`. */
export type Splits<Values, Given> = Given extends Primitive
  ? never
  : true extends MaySplit<Given>
    ? Given extends AnyFunction
      ? HelperSplits<Values, Given>
      : ShapeSplits<Values, Given, Given extends List ? Primitive : Untouched<Values, Given>>
    : never

/** Most patterns test one place, which spares a look at each member. */
type MaySplit<Given> = unknown extends Given
  ? false
  : Given extends Primitive
    ? false
    : Given extends AnyFunction
      ? HelperMaySplit<TestOf<Given>>
      : IsUnion<Places<Given>> | MaySplit<Given[Places<Given>]>
type HelperMaySplit<Test> = Test extends { allOf: unknown } ? true : MaySplit<PatternsIn<Test>>
type PatternsIn<Test> = Test extends
  | { anyOf: infer Each extends List }
  | { allOf: infer Each extends List }
  ? Each[number]
  : never

type HelperSplits<Value, Given> = Value extends Primitive
  ? never
  : true extends IsUnion<Remaining<Value, Given>>
    ? Split<Value, Value>
    : Splits<Value, PatternsIn<TestOf<Given>>>

type ShapeSplits<Value, Given, Skipped> = Value extends Skipped
  ? never
  : AllValues extends Failures<Value, Given>
    ? never
    : true extends IsUnion<Exclude<Failures<Value, Given>, NoValue>>
      ? Split<Value, Value>
      : SplitsInside<Value, SplitsInFields<Value, Given>>
type Failures<Value, Given, Place extends keyof Given = Places<Given>> = Place extends unknown
  ? RemainingField<Value, Place, Given[Place]>
  : never
type SplitsInFields<Value, Given, Place extends keyof Given = Places<Given>> = Place extends unknown
  ? Splits<FieldAt<Value, Place>, Given[Place]>
  : never
type SplitsInside<Member, Found> = Found extends unknown ? Split<Member, PartOf<Found>> : never
