// `Fitting` and `Remaining` for an array pattern. It is taken from the front, position by position,
// up to its `...arrayOf`, and from the back after that.
import type { List } from '../kinds.js'
import type { AsKindOfList, ElementOfArrayLike, PlainList } from './array-subtypes.js'
import type { KeepingElements, PassedPattern } from './empty-arrays.js'
import type { IsAnything, NarrowsNothing, TestOf } from './helpers.js'
import type { Fitting, Remaining } from './narrow.js'

type IfMayBeEmpty<Value> = [] extends Value ? [] : never

/** The arrays of `Value` that are not empty, each as a tuple that has a first element. */
type WithFirst<Value extends List> = Value extends readonly [unknown, ...List]
  ? Value
  : Value extends readonly []
    ? never
    : Value extends readonly [...infer Many, infer Last]
      ? [...Shortest<Many>, Last] | [Many[number], ...Value]
      : Value extends readonly [unknown?, ...infer More]
        ? ['0' extends keyof Value ? Value[0] : Value[number], ...More]
        : never
type Shortest<Value extends List> = Value extends readonly [...infer More, infer Last]
  ? [...Shortest<More>, Last]
  : []

/** The same, each as a tuple that has a last element. */
type WithLast<Value extends List> = Value extends readonly [...List, unknown]
  ? Value
  : '0' extends keyof Value
    ? WithFirst<Value> extends readonly [infer First, ...infer More]
      ? [First, ...(IfMayBeEmpty<More> | WithLast<More>)]
      : never
    : Value extends readonly []
      ? never
      : [...Value, Value[number]]

// A tuple with a part that is `never` has no values, but the compiler does not reduce it.
type Prepend<Part, More> = [Part] extends [never]
  ? never
  : More extends List
    ? [Part, ...More]
    : never
type Append<More, Part> = [Part] extends [never]
  ? never
  : More extends List
    ? [...More, Part]
    : never

type FittingElements<Value extends List, Given extends List> = Given extends readonly [
  infer Head,
  ...infer Tail,
]
  ? FittingFirst<WithFirst<Value>, Head, Tail>
  : Given extends readonly []
    ? IfMayBeEmpty<Value>
    : Given extends readonly [...infer Front, infer Last]
      ? FittingLast<WithLast<Value>, Front, Last>
      : FittingEvery<Value, PatternOfEachElement<Given>>

/** A pattern that is a variable of an array type may be of any length. */
type PatternOfEachElement<Given extends List> = [SpreadPattern<Given>] extends [never]
  ? Given[number]
  : SpreadPattern<Given>
type SpreadPattern<Given extends List, Test = TestOf<Given[number]>> = Test extends {
  rest: infer Each
}
  ? Each
  : never

type FittingFirst<Value, Head, Tail extends List> = Value extends readonly [
  infer Part,
  ...infer More,
]
  ? NarrowsNothing<Head> extends true
    ? FittingElements<More, Tail> extends infer Others extends List
      ? [Part, ...Others]
      : never
    : Prepend<Fitting<Part, Head>, FittingElements<More, Tail>>
  : never
type FittingLast<Value, Front extends List, Last> = Value extends readonly [
  ...infer More,
  infer Part,
]
  ? Append<FittingElements<More, Front>, Fitting<Part, Last>>
  : never
type FittingEvery<Value extends List, Given> =
  IsAnything<Given> extends true
    ? Value
    : Value extends readonly [infer Part, ...infer More]
      ? Prepend<Fitting<Part, Given>, FittingEvery<More, Given>>
      : Value extends readonly []
        ? []
        : Value extends readonly [...infer More, infer Part]
          ? Append<FittingEvery<More, Given>, Fitting<Part, Given>>
          : Fitting<Value[number], Given>[]

/**
 * The arrays that may not fit. The members of the result must not overlap, or their number would
 * double with each arm.
 */
type RemainingElements<Value extends List, Given extends List> = Given extends readonly [
  infer Head,
  ...infer Tail,
]
  ? IfMayBeEmpty<Value> | RemainingFirst<WithFirst<Value>, Head, Tail>
  : Given extends readonly []
    ? WithFirst<Value>
    : Given extends readonly [...infer Front, infer Last]
      ? IfMayBeEmpty<Value> | RemainingLast<WithLast<Value>, Front, Last>
      : [SpreadPattern<Given>] extends [never]
        ? Value
        : RemainingEvery<Value, SpreadPattern<Given>>

type RemainingFirst<Value, Head, Tail extends List> = Value extends readonly [
  infer Part,
  ...infer More,
]
  ? IsAnything<Head> extends true
    ? RemainingElements<More, Tail> extends infer Others extends List
      ? [Part, ...Others]
      : never
    : NarrowsNothing<Head> extends true
      ? Value
      :
          | Prepend<Remaining<Part, Head>, More>
          | Prepend<Fitting<Part, PassedPattern<Head>>, RemainingElements<More, Tail>>
  : never
type RemainingLast<Value, Front extends List, Last> = Value extends readonly [
  ...infer More,
  infer Part,
]
  ?
      | Append<More, Remaining<Part, Last>>
      | Append<RemainingElements<More, Front>, Fitting<Part, PassedPattern<Last>>>
  : never
type RemainingEvery<Value extends List, Given> =
  IsAnything<Given> extends true
    ? never
    : Value extends readonly [infer Part, ...infer More]
      ?
          | Prepend<Remaining<Part, Given>, More>
          | Prepend<Fitting<Part, PassedPattern<Given>>, RemainingEvery<More, Given>>
      : Value extends readonly []
        ? never
        : [Remaining<Value[number], Given>] extends [never]
          ? never
          : WithFirst<Value>

export type FittingArray<Value, Given extends List> = unknown extends Value
  ? FittingElements<unknown[], Given>
  : EachFittingArray<Value, Given>
type EachFittingArray<Value, Given extends List> = Value extends List
  ? AsKindOfList<Value, FittingElements<PlainList<Value>, Given>>
  : unknown[] extends Value
    ? FittingElements<unknown[], Given>
    : never[] extends Value
      ? Value & FittingElements<ElementOfArrayLike<Value>[], Given>
      : never

export type FittingEmpty<Value> = Value extends unknown
  ? KeepingElements<FittingArray<Value, []>, Value>
  : never

export type RemainingArray<Value, Given extends List> = Value extends List
  ? [FittingElements<PlainList<Value>, Given>] extends [never]
    ? Value
    : KeepingElementsIfMixed<AsKindOfList<Value, RemainingElements<PlainList<Value>, Given>>, Value>
  : Value
type KeepingElementsIfMixed<Parts, Whole> = [Parts] extends [readonly []]
  ? Parts
  : [] extends Whole
    ? KeepingElements<Parts, Whole>
    : Parts
