// What the type of a built-in pattern or a type guard says.
import type { Matcher } from '../../matcher.js'
import type { AnyFunction } from '../kinds.js'

/** What spreading `arrayOf(P)` puts into an array pattern. */
export type SpreadMatcher<P> = Matcher<{ rest: P }>

/** A `Matcher`. The first branch is never taken: through it, the call's context reaches `T`. */
export type MatcherInContext<T, P, Test> = [P] extends [never]
  ? (value: T) => unknown
  : Matcher<Test>

/** What a matcher tests, or `never` if `F` is a plain function. */
export type TestOf<F> = '~test' extends keyof F ? Exclude<F['~test' & keyof F], undefined> : never

/** Whether `P` is `anything`, which needs no look at the type that it is tested on. */
export type IsAnything<P> = [TestOf<P>] extends [never]
  ? false
  : TestOf<P> extends 'anything'
    ? true
    : false

/** What a type guard proves, or `never` if `F` is none. */
// biome-ignore format: it would drop the parentheses, which the compiler needs
export type GuardedType<F extends AnyFunction> = F extends (value: infer In) => unknown
  ? F extends ((value: In) => value is infer Proven extends In)
    ? Proven
    : never
  : never
