// `Remaining` for an object pattern. A member is left in parts that do not overlap: what fails at
// one key, what passes that but fails at the next, and so on. What is left of a field stays one
// union, or a member would be left for every combination of its fields.

import type { IsGeneric } from '@unions/core/internal'
import type { List, Primitive } from '../kinds.js'
import type { HasFewMembers, LastMember } from '../last-member.js'
import type { PassedPattern } from './empty-arrays.js'
import type {
  FieldChange,
  FoundField,
  IsUnchanged,
  NoValue,
  Presence,
  PresentField,
  WithChanges,
} from './fields.js'
import type { ChangesIfFitting, FittingField } from './fitting-object.js'
import type { IsAnything, NarrowsNothing } from './helpers.js'
import type { Remaining } from './narrow.js'
import type { FitsMissingKey, TestedKeys, Untouched } from './object-pattern.js'
import type { PrimitivesIn } from './type-of.js'

/** Says that any value may fail at a key, so that the pattern rules no value out. */
export type AllValues = 'all values'

/** How `Value` changes if its `Key` does not fit `Given`. */
export type RemainingField<Value, Key, Given> = Key extends keyof Value
  ? Presence<Value, Key> extends 'required'
    ? RemainingRequired<Key, Value[Key], Given>
    : Presence<Value, Key> extends 'optional'
      ? RemainingOptional<Key, PresentField<Value, Key>, Given>
      : AllValues
  : FitsMissingKey<Given> extends true
    ? NoValue
    : AllValues

type RemainingRequired<Key, Field, Given> =
  IsAnything<Given> extends true
    ? NoValue
    : NarrowsNothing<Given> extends true
      ? AllValues
      : ChangeToRest<Key, Field, Remaining<Field, Given>>
type ChangeToRest<Key, Field, Rest> = [Rest] extends [never]
  ? NoValue
  : IsUnchanged<Field, Rest> extends true
    ? AllValues
    : FieldChange<Key, Rest, false>

/** A missing key fails too, unless `Given` is sure to take it. */
type RemainingOptional<Key, Field, Given, Change = RemainingRequired<Key, Field, Given>> =
  FitsMissingKey<Given> extends true
    ? FoundField<Key, Remaining<Field, Given>>
    : Change extends NoValue
      ? FieldChange<Key, never, false>
      : Change

/**
 * `Value` with the changes that it has `Passed`, and the one where it failed. The compiler can copy
 * a copy only some dozens of times, and a field with many members may have an arm for each. Those
 * are narrowed by an intersection if they are primitives, and otherwise split up at once.
 */
type FailingAt<Value, Passed, Failed> =
  Failed extends FieldChange<infer Key extends PropertyKey, infer Part, infer Found>
    ? HasFewMembers<Part> extends true
      ? WithChanges<Value, Passed | Failed>
      : [Part] extends [Primitive]
        ? WithChanges<Value, Passed> & OnlyHolding<Value, Key, Part, Found>
        : WithEachPart<Value, Passed, Key, Part, Found>
    : never

/** In an intersection, a field is read-only or optional only if it is so on both sides. */
type OnlyHolding<Value, Key extends PropertyKey, Part, Found> = Found extends true
  ? { readonly [Name in Key]: Part }
  : Value extends { [Name in Key]: unknown }
    ? { readonly [Name in Key]: Part }
    : { readonly [Name in Key]?: Part }
type WithEachPart<Value, Passed, Key, Part, Found> = Part extends unknown
  ? WithChanges<Value, Passed | FieldChange<Key, Part, Found>>
  : never

type InSomeOrder<Keys, Done extends List = [], Key = LastMember<Keys>> = [Keys] extends [never]
  ? Done
  : InSomeOrder<Exclude<Keys, Key>, [...Done, Key]>

type FailingAtEach<Value, Given, Keys, Passed = never, Parts = never> = Keys extends [
  infer Key extends keyof Given,
  ...infer More,
]
  ? RemainingField<Value, Key, Given[Key]> extends infer Failed
    ? Failed extends AllValues
      ? Value
      : FailingAtEach<
          Value,
          Given,
          More,
          Passed | FittingField<Value, Key, PassedPattern<Given[Key]>>,
          Parts | FailingAt<Value, Passed, Failed>
        >
    : never
  : Parts | PrimitivesMeantBy<Value>

/**
 * No primitive fits an object pattern, so a string stays left of an `ArrayLike<string>`.
 * `{ length: number }` allows a string too, but is taken to mean an object. So is a generic
 * `ArrayLike<Item>`, which would otherwise leave the chain unresolved.
 */
type PrimitivesMeantBy<Value> = number extends keyof Value
  ? keyof Value extends keyof string
    ? IsGeneric<PrimitivesIn<Value>, Value> extends true
      ? never
      : PrimitivesIn<Value>
    : never
  : never

type RemainingMember<Value, Given> = [keyof Value] extends [never]
  ? [keyof Given] extends [never]
    ? Exclude<Value, object> | PrimitivesIn<Value>
    : Value
  : NoValue extends ChangesIfFitting<Value, Given>
    ? Value
    : FailingAtEach<Value, Given, InSomeOrder<keyof Given>>

export type RemainingObject<Value, Given> =
  keyof Given extends TestedKeys<Given>
    ? EachRemainingObject<Value, Given, Untouched<Value, Given>>
    : Value
type EachRemainingObject<Value, Given, Skipped> = Value extends Skipped
  ? Value
  : unknown extends Value
    ? Value
    : RemainingMember<Value, Given>
