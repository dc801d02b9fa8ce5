import type { IsGeneric } from '@unions/core/internal'
import type { PatternHint } from './internal/checking/allowed.js'
import type { IsNever } from './internal/kinds.js'
import type { TakenByArm } from './internal/narrowing/arm.js'
import type { HelperInContext } from './internal/narrowing/helpers.js'
import { testPattern } from './internal/run-time/test-pattern.js'

/** The values that fit `Given`, for the patterns after it. A generic one proves nothing to them. */
type ProvedBy<Input, Given, Now, Taken = TakenByArm<Input, Given>> =
  IsGeneric<IsNever<Taken>, Now> extends true ? Input : Taken

/**
 * A value fits this if it fits all of the patterns.
 *
 * They are tested in order, so each may use what those before it proved, such as a field of a
 * subclass.
 *
 * @param first - The pattern that is tested first.
 * @param second - The pattern for a value that fits the first.
 * @param others - Any further patterns.
 * @returns A pattern.
 * @remarks
 * A function's parameter is narrowed by the first two patterns only. To use what a later one proved,
 * annotate it.
 * @example
 * ```ts
 * import { allOf, fits, instanceOf } from '@unions/pattern'
 *
 * const error: unknown = new RangeError('late')
 * fits(error, allOf(instanceOf(Error), { message: 'late' })) // => true
 * ```
 */
export function allOf<
  Input,
  const First extends PatternHint<Input>,
  const Second extends PatternHint<ProvedBy<Input, First, Now>>,
  const Others extends readonly PatternHint<ProvedBy<ProvedBy<Input, First, Now>, Second, Now>>[],
  Now = unknown,
>(
  first: First,
  second: Second,
  ...others: Others
): HelperInContext<Input, Others, { allOf: readonly [First, Second, ...Others] }>
/**
 * `allOf`, for a list that may have fewer than two patterns.
 *
 * @param patterns - All of the patterns.
 */
export function allOf<Input, const Each extends readonly PatternHint<Input>[]>(
  ...patterns: Each
): HelperInContext<Input, Each, { allOf: Each }>
export function allOf(...patterns: unknown[]): unknown {
  return (value: unknown): boolean => patterns.every((pattern) => testPattern(value, pattern))
}
