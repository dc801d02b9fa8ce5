// Unions for the type tests, one for each way that a union can be awkward.
import type { Venum } from '@unions/core'

/** A value of any type. Type tests are compiled and never run. */
export declare function some<T>(): T

export type Open = { type: 'open' }
export type Shut = { type: 'shut'; locked: boolean }
export type Ajar = { type: 'ajar'; angle: number }
export type Door = Open | Shut | Ajar

export type Circle = { kind: 'circle'; radius: number }
export type Square = { kind: 'square'; side: number }
export type Shape = Circle | Square

export type Result<T, E> = Venum<{ ok: T; err: E }>
export type Load<T> = { type: 'idle' } | { type: 'loading' } | { type: 'loaded'; value: T }

export type Press = { type: 'down' | 'up'; code: string }
export type Blur = { type: 'blur' }
export type Input = Press | Blur

export type Http = { status: 200; body: string } | { status: 404 } | { status: -1; cause: Error }
export type Parsed = { success: true; value: number } | { success: false; issue: string }

export enum Op {
  Add,
  Negate,
}
export type Instruction = { type: Op.Add; by: number } | { type: Op.Negate }

export enum Suit {
  Hearts = 'hearts',
  Spades = 'spades',
}
export type Card = { type: Suit.Hearts; love: number } | { type: Suit.Spades; dig: number }

/** `type` would be read from one member and `tag` from the other. */
export type Mixed = { tag: 'a'; type: 'x' } | { tag: 'b' }
export type Odd =
  { type: 'constructor'; n: number } | { type: 'toString' } | { type: '_' } | { type: '' }
