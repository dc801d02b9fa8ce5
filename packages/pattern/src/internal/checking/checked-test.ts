// Refuses what is no test, as the second of an arm's three arguments.
import type { IsGeneric } from '@unions/core/internal'
import type { IsNever } from '../kinds.js'
import type { IsAnyPattern } from '../narrowing/arm.js'
import type { NotATest } from './messages.js'
import type { MistakeIn } from './mistake.js'

/** The parameter that takes a test, or else the error, which is hidden from inference. */
export type CheckedTest<Test, Mistake> = [Mistake] extends [never]
  ? Test | NotATest<'An arm takes one pattern: for either of two, write anyOf(a, b)'>
  : [Mistake] extends [infer Shown extends symbol]
    ? Shown
    : never

/** The error for `Test`, or `never`. Until it is inferred it is its constraint, which has none. */
export type MistakeInTest<Test, Now> =
  IsGeneric<IsNever<MistakeIn<never, Test>>, Now> extends true
    ? never
    : IsAnyPattern<Test> extends true
      ? never
      : MistakeIn<never, Test>
