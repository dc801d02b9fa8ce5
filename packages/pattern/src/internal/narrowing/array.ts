// `Fitting` and `Remaining` for an array pattern. It is taken from the front, position by position, up to its
// `...arrayOf`, and from the back after that.
import type { List } from '../kinds.js'
import type { IsAnything, TestOf } from './matchers.js'
import type { Fitting, Remaining } from './narrow.js'

type IfMayBeEmpty<V> = [] extends V ? [] : never

/** The arrays of `V` that are not empty, each as a tuple that has a first element. */
type WithFirst<V extends List> = V extends readonly [unknown, ...List]
  ? V
  : V extends readonly []
    ? never
    : V extends readonly [...infer Many, infer Last]
      ? [...Shortest<Many>, Last] | [Many[number], ...V]
      : V extends readonly [unknown?, ...infer More]
        ? ['0' extends keyof V ? V[0] : V[number], ...More]
        : never
type Shortest<V extends List> = V extends readonly [...infer More, infer Last]
  ? [...Shortest<More>, Last]
  : []

/** The same, each as a tuple that has a last element. */
type WithLast<V extends List> = V extends readonly [...List, unknown]
  ? V
  : '0' extends keyof V
    ? WithFirst<V> extends readonly [infer First, ...infer More]
      ? [First, ...(IfMayBeEmpty<More> | WithLast<More>)]
      : never
    : V extends readonly []
      ? never
      : [...V, V[number]]

// A tuple with a part that is `never` has no values, but the compiler does not reduce it.
type Prepend<X, More> = [X] extends [never] ? never : More extends List ? [X, ...More] : never
type Append<More, X> = [X] extends [never] ? never : More extends List ? [...More, X] : never

type FittingList<V extends List, P extends List> = P extends readonly [infer Head, ...infer Tail]
  ? FittingFirst<WithFirst<V>, Head, Tail>
  : P extends readonly []
    ? IfMayBeEmpty<V>
    : P extends readonly [...infer Front, infer Last]
      ? FittingLast<WithLast<V>, Front, Last>
      : FittingEvery<V, ElementPattern<P>>

/** A pattern that is a variable of an array type may be of any length. */
type ElementPattern<P extends List> = [SpreadPattern<P>] extends [never]
  ? P[number]
  : SpreadPattern<P>
type SpreadPattern<P extends List, Test = TestOf<P[number]>> = Test extends { rest: infer Each }
  ? Each
  : never

type FittingFirst<V, Head, Tail extends List> = V extends readonly [infer X, ...infer More]
  ? IsAnything<Head> extends true
    ? FittingList<More, Tail> extends infer Others extends List
      ? [X, ...Others]
      : never
    : Prepend<Fitting<X, Head>, FittingList<More, Tail>>
  : never
type FittingLast<V, Front extends List, Last> = V extends readonly [...infer More, infer X]
  ? Append<FittingList<More, Front>, Fitting<X, Last>>
  : never
type FittingEvery<V extends List, P> =
  IsAnything<P> extends true
    ? V
    : V extends readonly [infer X, ...infer More]
      ? Prepend<Fitting<X, P>, FittingEvery<More, P>>
      : V extends readonly []
        ? []
        : V extends readonly [...infer More, infer X]
          ? Append<FittingEvery<More, P>, Fitting<X, P>>
          : Fitting<V[number], P>[]

/** Parts that do not overlap, or the union would double with each arm. */
type RemainingList<V extends List, P extends List> = P extends readonly [infer Head, ...infer Tail]
  ? IfMayBeEmpty<V> | RemainingFirst<WithFirst<V>, Head, Tail>
  : P extends readonly []
    ? WithFirst<V>
    : P extends readonly [...infer Front, infer Last]
      ? IfMayBeEmpty<V> | RemainingLast<WithLast<V>, Front, Last>
      : [SpreadPattern<P>] extends [never]
        ? V
        : RemainingEvery<V, SpreadPattern<P>>

type RemainingFirst<V, Head, Tail extends List> = V extends readonly [infer X, ...infer More]
  ? IsAnything<Head> extends true
    ? RemainingList<More, Tail> extends infer Others extends List
      ? [X, ...Others]
      : never
    : Prepend<Remaining<X, Head>, More> | Prepend<Fitting<X, Head>, RemainingList<More, Tail>>
  : never
type RemainingLast<V, Front extends List, Last> = V extends readonly [...infer More, infer X]
  ? Append<More, Remaining<X, Last>> | Append<RemainingList<More, Front>, Fitting<X, Last>>
  : never
type RemainingEvery<V extends List, P> =
  IsAnything<P> extends true
    ? never
    : V extends readonly [infer X, ...infer More]
      ? Prepend<Remaining<X, P>, More> | Prepend<Fitting<X, P>, RemainingEvery<More, P>>
      : V extends readonly []
        ? never
        : [Remaining<V[number], P>] extends [never]
          ? never
          : WithFirst<V>

/** Read-only if `V` is. */
type AsReadonlyAs<V, Parts> = V extends unknown[] ? Parts : Readonly<Parts>

export type FittingArray<V, P extends List> = unknown extends V
  ? FittingList<unknown[], P>
  : EachFittingArray<V, P>
type EachFittingArray<V, P extends List> = V extends List
  ? AsReadonlyAs<V, FittingList<V, P>>
  : unknown[] extends V
    ? FittingList<unknown[], P>
    : never

export type RemainingArray<V, P extends List> = V extends List
  ? [FittingList<V, P>] extends [never]
    ? V
    : AsReadonlyAs<V, RemainingList<V, P>>
  : V
