// The error for a chain that is not exhaustive.
import type { AnyFunction, List, Primitive } from '../kinds.js'
import type { LastMember } from '../last-member.js'
import type { OneMember } from './one-member.js'

/** Whether a field can tell values apart: it holds a literal, or something that may. */
type TellsApart<Part> = Part extends AnyFunction | Date
  ? false
  : string extends Part
    ? false
    : number extends Part
      ? false
      : true

/** `Value`, down to a few levels, with only the fields that can tell it from another value. */
type Sketch<Value, Depth extends List = []> = Value extends Primitive | AnyFunction
  ? Value
  : Depth['length'] extends 4
    ? object
    : Value extends readonly []
      ? []
      : Value extends List
        ? { [Position in keyof Value]: Sketch<OneMember<Value[Position]>, [...Depth, 0]> }
        : {
            -readonly [Key in keyof Value as true extends TellsApart<Value[Key]>
              ? Key
              : never]: Sketch<LastMember<Value[Key]>, [...Depth, 0]>
          }

/**
 * The type of `.exhaustive` while a case is missing. It cannot be called, so the error prints it.
 */
export interface MissingCase<Value> {
  value: Value
}

/** The same, once the values that are left may include some that an arm handles. */
export interface TooManyCombinations<Message> {
  message: Message
}

/** One of the values `Left`, as the error shows it. */
export type MissingExample<Left> = Sketch<OneMember<Left>>
