// The error for a chain that is not exhaustive.
import type { AnyFunction, List, Primitive } from '../kinds.js'
import type { OneOf } from '../last-member.js'

/** Whether a field can tell values apart: it holds a literal, or something that may. */
type Tells<X> = X extends AnyFunction | Date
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
      ? { [At in keyof V]: Sketch<OneOf<V[At]>, [...Depth, 0]> }
      : {
          -readonly [K in keyof V as true extends Tells<V[K]> ? K : never]: Sketch<
            OneOf<V[K]>,
            [...Depth, 0]
          >
        }

/** It cannot be called, and the compiler names it when `.exhaustive()` is. */
export interface MissingCase<Value> {
  value: Value
}

/** One of the values `Rest`, as the error shows it. */
export type Example<Rest> = Sketch<OneOf<Rest>>
