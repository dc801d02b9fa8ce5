// What the type of a built-in pattern or a type guard says.
import type { Matcher } from '../../matcher.js'
import type { AnyFunction } from '../kinds.js'

/** What spreading `arrayOf(P)` puts into an array pattern. */
export type SpreadHelper<Given> = Matcher<{ rest: Given }>

/**
 * A `Matcher`. Through the first branch, the call's context reaches `Input`. See
 * docs/types.md#a-branch-that-is-never-taken.
 */
export type HelperInContext<Input, Until, Test> = [Until] extends [never]
  ? (value: Input) => unknown
  : Matcher<Test>

/** What a helper tests, or `never` if `Predicate` is a plain function. */
export type TestOf<Predicate> = '~test' extends keyof Predicate
  ? Exclude<Predicate['~test' & keyof Predicate], undefined>
  : never

/** Whether `Given` is `anything`, which needs no look at the type that it is tested on. */
export type IsAnything<Given> = [TestOf<Given>] extends [never]
  ? false
  : TestOf<Given> extends 'anything'
    ? true
    : false

/** Whether `Given` is `anything` or a plain predicate, which may fit even a value of a generic type. */
export type NarrowsNothing<Given> = [Given] extends [AnyFunction]
  ? '~test' extends keyof Given
    ? IsAnything<Given>
    : [GuardedType<Given>] extends [never]
      ? true
      : false
  : false

/** What a type guard proves, or `never` if `Predicate` is none. */
// biome-ignore format: it would drop the parentheses, which the compiler needs
export type GuardedType<Predicate extends AnyFunction> = Predicate extends (value: infer Parameter) => unknown
  ? Predicate extends ((value: Parameter) => value is infer Proven extends Parameter)
    ? Proven
    : never
  : never
