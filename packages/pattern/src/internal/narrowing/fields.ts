// How an object type holds a key, and a copy of it in which some fields are narrower.

import type { IsSameType, List, Primitive } from '../kinds.js'

/** An `'indexed'` key is one that only an index signature offers, so it may be missing too. */
export type Presence<Value, Key extends keyof Value> = Value extends { [Name in Key]: unknown }
  ? 'required'
  : Record<never, never> extends Pick<Value, Key>
    ? 'optional'
    : 'indexed'

/** What an optional key holds if it is there. With exact optional properties, not `undefined`. */
export type PresentField<Value, Key extends keyof Value> =
  { [Name in Key]: undefined } extends Pick<Value, Key>
    ? Value[Key]
    : Exclude<Value[Key], undefined>

/**
 * Whether narrowing `Old` to `New` changed nothing. `any` needs a test of its own, as it is
 * assignable to every type. So does an object, as `New` may add an optional key at any depth.
 */
export type IsUnchanged<Old, New> = unknown extends Old
  ? unknown extends New
    ? true
    : false
  : [Old] extends [New]
    ? [New] extends [Primitive]
      ? true
      : IsSameType<Old, New>
    : false

/** Says that `Key` holds only `Part`. If it is `Found`, it is there even if it was optional. */
export type FieldChange<Key = PropertyKey, Part = unknown, Found = boolean> = {
  key: Key
  part: Part
  found: Found
}

/** Stands for a change that would leave no value. */
export type NoValue = 'no value'

/** The change that says that `Key` is there, and holds `Part`. */
export type FoundField<Key, Part> = [Part] extends [never] ? NoValue : FieldChange<Key, Part, true>

export type Flattened<Value> = { [Key in keyof Value]: Value[Key] } & {}

/** `Value` with all of the `Changes`, made in one step, as copies of copies soon nest too deeply. */
export type WithChanges<Value, Changes> = [Changes] extends [never]
  ? Value
  : [Changes] extends [FieldChange]
    ? WithParts<Value, PartsByKey<Changes>, Changes['key'], FoundKeys<Changes>>
    : never

type PartsByKey<Changes extends FieldChange> = { [Each in Changes as Each['key']]: Each['part'] }
type FoundKeys<Changes extends FieldChange> = Changes extends { found: true }
  ? Changes['key']
  : never

type WithParts<Value, Parts, Keys, Found extends PropertyKey> =
  IsCopyable<Value, Found> extends true
    ? [Found] extends [never]
      ? Replaced<Value, Parts, Keys>
      : Flattened<Replaced<Value, Parts, Keys> & Picked<Parts, Found>>
    : Value &
        Replaced<Pick<Value, Exclude<Keys, Found> & keyof Value>, Parts, Keys> &
        Picked<Parts, Found>

type Replaced<Value, Parts, Keys> = {
  [Name in keyof Value]: Name extends Keys ? Parts[Name & keyof Parts] : Value[Name]
} & {}
type Picked<Parts, Keys extends PropertyKey> = { [Name in Keys]: Parts[Name & keyof Parts] } & {}

/**
 * Whether a mapped type can copy `Value`. It cannot for a class with private members, an array, or
 * a key that only an index signature offers.
 */
type IsCopyable<Value, Found> = 'indexed' extends (
  Found extends keyof Value
    ? Presence<Value, Found>
    : never
)
  ? false
  : IsObjectLiteral<Value> extends true
    ? true
    : Value extends List
      ? false
      : Flattened<Value> extends Value
        ? true
        : false

/**
 * Only an object literal's type is assignable to a `Record` without declaring an index signature.
 * This is cheaper than comparing with a copy.
 */
type IsObjectLiteral<Value> = string extends keyof Value
  ? false
  : Value extends Record<string, unknown>
    ? true
    : false
