// `Fitting` for an object pattern: each member that may fit, with the fields narrowed.

import type {
  FieldChange,
  Flattened,
  FoundField,
  IsUnchanged,
  NoValue,
  Presence,
  PresentField,
  WithChanges,
} from './fields.js'
import type { NarrowsNothing } from './helpers.js'
import type { Fitting } from './narrow.js'
import type { FitsMissingKey, TestedKeys, Untouched } from './object-pattern.js'

/** How `Value` changes if its `Key` fits `Given`, or `never` if it does not change. */
export type FittingField<Value, Key, Given> = Key extends keyof Value
  ? Presence<Value, Key> extends 'required'
    ? FittingRequired<Key, Value[Key], Given>
    : true extends FitsMissingKey<Given>
      ? Presence<Value, Key> extends 'indexed'
        ? never
        : FieldChange<Key, Fitting<PresentField<Value, Key>, Given>, false>
      : NarrowsNothing<Given> extends true
        ? FieldChange<Key, PresentField<Value, Key>, true>
        : FoundField<Key, Fitting<PresentField<Value, Key>, Given>>
  : true extends FitsMissingKey<Given>
    ? never
    : NoValue

type FittingRequired<Key, Field, Given> =
  NarrowsNothing<Given> extends true ? never : ChangeTo<Key, Field, Fitting<Field, Given>>
type ChangeTo<Key, Field, Part> = [Part] extends [never]
  ? NoValue
  : IsUnchanged<Field, Part> extends true
    ? never
    : FieldChange<Key, Part, false>

/** How `Value` changes if it fits `Given`. `NoValue` is among these if it cannot. */
export type ChangesIfFitting<
  Value,
  Given,
  Key extends keyof Given = TestedKeys<Given>,
> = Key extends unknown ? FittingField<Value, Key, Given[Key]> : never

/** What `Given` shows of a value that nothing was known about. */
type ShapeOfPattern<Given, Keys = TestedKeys<Given>> = Flattened<
  {
    -readonly [Key in keyof Given as true extends FitsMissingKey<Given[Key]>
      ? never
      : Extract<Key, Keys>]: Fitting<unknown, Given[Key]>
  } & {
    -readonly [Key in keyof Given as true extends FitsMissingKey<Given[Key]>
      ? Extract<Key, Keys>
      : never]?: Fitting<unknown, Given[Key]>
  }
>

export type FittingObject<Value, Given, Skipped = Untouched<Value, Given>> = Value extends Skipped
  ? never
  : unknown extends Value
    ? ShapeOfPattern<Given>
    : [keyof Value] extends [never]
      ? Value & ShapeOfPattern<Given>
      : WithChanges<Value, ChangesIfFitting<Value, Given>>
