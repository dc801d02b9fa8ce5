// The error for a chain that is not exhaustive.
import type { AnyFunction, List, Primitive } from '../kinds.js'
import type { LastMember } from '../last-member.js'

/** Whether a field can tell values apart: it holds a literal, or something that may. */
type TellsApart<X> = X extends AnyFunction | Date
  ? false
  : string extends X
    ? false
    : number extends X
      ? false
      : true

/** `V`, down to a few levels, with only the fields that can tell it from another value. */
type Sketch<V, Depth extends List = []> = V extends Primitive | AnyFunction
  ? V
  : Depth['length'] extends 4
    ? object
    : V extends List
      ? { [At in keyof V]: Sketch<LastMember<V[At]>, [...Depth, 0]> }
      : {
          -readonly [K in keyof V as true extends TellsApart<V[K]> ? K : never]: Sketch<
            LastMember<V[K]>,
            [...Depth, 0]
          >
        }

/** It cannot be called, and the compiler names it when `.exhaustive()` is. */
export interface MissingCase<Value> {
  value: Value
}

/** One of the values `SpreadMatcher`, as the error shows it. */
export type MissingExample<Rest> = Sketch<LastMember<Rest>>
