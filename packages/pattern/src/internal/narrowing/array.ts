// `Fit` and `Left` for an array pattern. It is taken from the front, position by position, up to its
// `...arrayOf`, and from the back after that.
import type { List } from '../kinds.js'
import type { IsAnything, TestOf } from './matchers.js'
import type { Fit, Left } from './narrow.js'

type Empty<V> = [] extends V ? [] : never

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
      ? [First, ...(Empty<More> | WithLast<More>)]
      : never
    : V extends readonly []
      ? never
      : [...V, V[number]]

// A tuple with a part that is `never` has no values, but the compiler does not reduce it.
type Prepend<X, More> = [X] extends [never] ? never : More extends List ? [X, ...More] : never
type Append<More, X> = [X] extends [never] ? never : More extends List ? [...More, X] : never

type FitList<V extends List, P extends List> = P extends readonly [infer Head, ...infer Tail]
  ? FitFirst<WithFirst<V>, Head, Tail>
  : P extends readonly []
    ? Empty<V>
    : P extends readonly [...infer Front, infer Last]
      ? FitLast<WithLast<V>, Front, Last>
      : FitEvery<V, ElementOf<P>>

/** A pattern that is a variable of an array type may be of any length. */
type ElementOf<P extends List> = [RestOf<P>] extends [never] ? P[number] : RestOf<P>
type RestOf<P extends List, Test = TestOf<P[number]>> = Test extends { rest: infer Each }
  ? Each
  : never

type FitFirst<V, Head, Tail extends List> = V extends readonly [infer X, ...infer More]
  ? IsAnything<Head> extends true
    ? FitList<More, Tail> extends infer Others extends List
      ? [X, ...Others]
      : never
    : Prepend<Fit<X, Head>, FitList<More, Tail>>
  : never
type FitLast<V, Front extends List, Last> = V extends readonly [...infer More, infer X]
  ? Append<FitList<More, Front>, Fit<X, Last>>
  : never
type FitEvery<V extends List, P> =
  IsAnything<P> extends true
    ? V
    : V extends readonly [infer X, ...infer More]
      ? Prepend<Fit<X, P>, FitEvery<More, P>>
      : V extends readonly []
        ? []
        : V extends readonly [...infer More, infer X]
          ? Append<FitEvery<More, P>, Fit<X, P>>
          : Fit<V[number], P>[]

/** Parts that do not overlap, or the union would double with each arm. */
type LeftList<V extends List, P extends List> = P extends readonly [infer Head, ...infer Tail]
  ? Empty<V> | LeftFirst<WithFirst<V>, Head, Tail>
  : P extends readonly []
    ? WithFirst<V>
    : P extends readonly [...infer Front, infer Last]
      ? Empty<V> | LeftLast<WithLast<V>, Front, Last>
      : [RestOf<P>] extends [never]
        ? V
        : LeftEvery<V, RestOf<P>>

type LeftFirst<V, Head, Tail extends List> = V extends readonly [infer X, ...infer More]
  ? IsAnything<Head> extends true
    ? LeftList<More, Tail> extends infer Others extends List
      ? [X, ...Others]
      : never
    : Prepend<Left<X, Head>, More> | Prepend<Fit<X, Head>, LeftList<More, Tail>>
  : never
type LeftLast<V, Front extends List, Last> = V extends readonly [...infer More, infer X]
  ? Append<More, Left<X, Last>> | Append<LeftList<More, Front>, Fit<X, Last>>
  : never
type LeftEvery<V extends List, P> =
  IsAnything<P> extends true
    ? never
    : V extends readonly [infer X, ...infer More]
      ? Prepend<Left<X, P>, More> | Prepend<Fit<X, P>, LeftEvery<More, P>>
      : V extends readonly []
        ? never
        : [Left<V[number], P>] extends [never]
          ? never
          : WithFirst<V>

/** Read-only if `V` is. */
type Like<V, Parts> = V extends unknown[] ? Parts : Readonly<Parts>

export type FitArray<V, P extends List> = unknown extends V ? FitList<unknown[], P> : FitLists<V, P>
type FitLists<V, P extends List> = V extends List
  ? Like<V, FitList<V, P>>
  : unknown[] extends V
    ? FitList<unknown[], P>
    : never

export type LeftArray<V, P extends List> = V extends List
  ? [FitList<V, P>] extends [never]
    ? V
    : Like<V, LeftList<V, P>>
  : V
