// `Fitting` and `Remaining` for an object pattern. It is taken key by key, and a member is split
// only along the keys that it names.

import type { List, Primitive } from '../kinds.js'
import type { LastMember } from '../last-member.js'
import type { IsAnything, TestOf } from './matchers.js'
import type { Fitting, Remaining } from './narrow.js'

/** A pattern's keys as a linked list, which is cheaper to walk than a tuple. */
interface PatternEntry {
  key: PropertyKey
  pattern: unknown
  next: unknown
}
type PatternEntries<Given, Keys = keyof Given, Key = LastMember<Keys>> = [Keys] extends [never]
  ? null
  : { key: Key; pattern: Given[Key & keyof Given]; next: PatternEntries<Given, Exclude<Keys, Key>> }

/** Whether `Given` fits a key that is missing: `boolean` if it is a variable that may. */
type TakesMissing<Given> = Given extends undefined
  ? true
  : '~test' extends keyof Given
    ? TestOf<Given> extends { anyOf: infer Each extends List }
      ? AnyTakesMissing<Each>
      : false
    : false
type AnyTakesMissing<Each extends List> = Each extends readonly [infer Given, ...infer More]
  ? TakesMissing<Given> extends true
    ? true
    : Exclude<TakesMissing<Given>, false> | AnyTakesMissing<More>
  : false | TakesMissing<Each[number]>

type Flattened<Value> = { [Key in keyof Value]: Value[Key] } & {}
type Replaced<Value, Key, Part> = {
  [Name in keyof Value]: Name extends Key ? Part : Value[Name]
} & {}

/** A copy would lose what a class hides, or what makes an array one. */
type IsCopyable<Value> = Value extends List ? false : Flattened<Value> extends Value ? true : false

/** `Value` where `Key` holds `Part`, and is as optional as it was. */
type WithField<Value, Key extends keyof Value, Part> =
  IsCopyable<Value> extends true
    ? Replaced<Value, Key, Part>
    : Value & Replaced<Pick<Value, Key>, Key, Part>

/** `Value` where the optional `Key` is there, and holds `Part`. */
type WithPresentField<Value, Key extends keyof Value, Part> = [Part] extends [never]
  ? never
  : [IsCopyable<Value>, IsIndexKey<Value, Key>] extends [true, false]
    ? Flattened<Replaced<Value, Key, Part> & { [Name in Key]: Part }>
    : Value & { [Name in Key]: Part }

type IsIndexKey<Value, Key> = string extends keyof Value
  ? Key extends keyof DeclaredFields<Value>
    ? false
    : true
  : false
type DeclaredFields<Value> = {
  [Key in keyof Value as string extends Key ? never : Key]: Value[Key]
}

type MayLack<Value, Key extends keyof Value> =
  IsIndexKey<Value, Key> extends true
    ? true
    : Record<never, never> extends Pick<Value, Key>
      ? true
      : false

/** What an optional key holds if it is there. With exact optional properties, not `undefined`. */
type PresentField<Value, Key extends keyof Value> =
  { [Name in Key]: undefined } extends Pick<Value, Key>
    ? Value[Key]
    : Exclude<Value[Key], undefined>

type FittingKey<Value, Key, Given> = Value extends unknown
  ? Key extends keyof Value
    ? MayLack<Value, Key> extends true
      ? true extends TakesMissing<Given>
        ? IsIndexKey<Value, Key> extends true
          ? Value
          : WithField<Value, Key, Fitting<PresentField<Value, Key>, Given>>
        : WithPresentField<Value, Key, Fitting<PresentField<Value, Key>, Given>>
      : IsAnything<Given> extends true
        ? Value
        : WithNarrowedField<Value, Key, Fitting<Value[Key], Given>>
    : true extends TakesMissing<Given>
      ? Value
      : never
  : never

type WithNarrowedField<Value, Key extends keyof Value, Part> = [Part] extends [never]
  ? never
  : IsUnchanged<Value[Key], Part> extends true
    ? Value
    : WithField<Value, Key, Part>

/** `any` is assignable to whatever it was narrowed to. */
type IsUnchanged<Old, New> = unknown extends Old
  ? unknown extends New
    ? true
    : false
  : [Old] extends [New]
    ? true
    : false

/** A member for each of `Part`. Narrowing one member again and again would nest too deeply. */
type WithEachField<Value, Key extends keyof Value, Part> = Part extends unknown
  ? WithNarrowedField<Value, Key, Part>
  : never
type WithEachPresentField<Value, Key extends keyof Value, Part> = Part extends unknown
  ? WithPresentField<Value, Key, Part>
  : never

type RemainingKey<Value, Key, Given> = Key extends keyof Value
  ? IsIndexKey<Value, Key> extends true
    ? Value
    : MayLack<Value, Key> extends true
      ?
          | WithEachPresentField<Value, Key, Remaining<PresentField<Value, Key>, Given>>
          | (TakesMissing<Given> extends true ? never : WithField<Value, Key, never>)
      : IsAnything<Given> extends true
        ? never
        : WithRemainingField<Value, Key, Remaining<Value[Key], Given>>
  : TakesMissing<Given> extends true
    ? never
    : Value
type WithRemainingField<Value, Key extends keyof Value, Part> = [Part] extends [never]
  ? never
  : IsUnchanged<Value[Key], Part> extends true
    ? Value
    : WithEachField<Value, Key, Part>

type FittingEntries<Value, Entries> = Entries extends PatternEntry
  ? FittingEntries<FittingKey<Value, Entries['key'], Entries['pattern']>, Entries['next']>
  : Value

/**
 * Parts that do not overlap: what fails at this key, and what passes it but fails at a later one.
 */
type RemainingEntries<Value, Entries> = Value extends unknown
  ? Entries extends PatternEntry
    ?
        | RemainingKey<Value, Entries['key'], Entries['pattern']>
        | RemainingEntries<FittingKey<Value, Entries['key'], Entries['pattern']>, Entries['next']>
    : never
  : never

/** Whether the pattern at some key takes nothing for sure, as a plain predicate does. */
type TakesNothing<Value, Entries> = Entries extends PatternEntry
  ? KeepsAll<Value, Entries['key'], Entries['pattern']> extends true
    ? true
    : TakesNothing<Value, Entries['next']>
  : false
type KeepsAll<Value, Key, Given> =
  IsAnything<Given> extends true
    ? false
    : true extends TakesMissing<Given>
      ? false
      : Key extends keyof Value
        ? IsUnchanged<Value[Key], Remaining<Value[Key], Given>>
        : false

/** What `Given` shows of a value that nothing was known about. */
type ShapeOfPattern<Given> = Flattened<
  {
    -readonly [Key in keyof Given as true extends TakesMissing<Given[Key]> ? never : Key]: Fitting<
      unknown,
      Given[Key]
    >
  } & {
    -readonly [Key in keyof Given as true extends TakesMissing<Given[Key]> ? Key : never]?: Fitting<
      unknown,
      Given[Key]
    >
  }
>

/** The keys at which `Given` has a string. */
type StringKeys<Given> = {
  [Key in keyof Given]: [Given[Key]] extends [string] ? Key : never
}[keyof Given]

/**
 * A type for members of `Value` that `Given` cannot touch: primitives, and objects with another
 * tag. Most members of a large union are such, and this sets each aside in one step.
 */
type Untouched<Value, Given, Key = LastMember<StringKeys<Given>>> =
  | Primitive
  | (Key extends keyof Value & keyof Given
      ? WithOtherTag<Key, Value[Key], AsStringLiterals<Given[Key]>>
      : never)

/** Inference to a union takes `Tag` out of `Tags`, at no cost per member. */
type WithOtherTag<Key extends PropertyKey, Tags, Tag> = [Tags] extends [Tag | infer Others]
  ? [Tag & AsStringLiterals<Others>] extends [never]
    ? { [Name in Key]: Others }
    : never
  : never
type AsStringLiterals<Tags> = [Tags] extends [infer Text extends string] ? `${Text}` : unknown

export type FittingObject<Value, Given> = unknown extends Value
  ? ShapeOfPattern<Given>
  : EachFittingObject<Value, Given, PatternEntries<Given>, Untouched<Value, Given>>
type EachFittingObject<Value, Given, Entries, Skipped> = Value extends Skipped
  ? never
  : [keyof Value] extends [never]
    ? Value & ShapeOfPattern<Given>
    : FittingEntries<Value, Entries>

export type RemainingObject<Value, Given> = unknown extends Value
  ? Value
  : EachRemainingObject<Value, Given, PatternEntries<Given>, Untouched<Value, Given>>
type EachRemainingObject<Value, Given, Entries, Skipped> = Value extends Skipped
  ? Value
  : [keyof Value] extends [never]
    ? [keyof Given] extends [never]
      ? Exclude<Value, object>
      : Value
    : FittingEntries<Value, Entries> extends never
      ? Value
      : TakesNothing<Value, Entries> extends true
        ? Value
        : RemainingEntries<Value, Entries>
