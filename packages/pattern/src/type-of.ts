import type { TypesByName } from './internal/narrowing/type-of.js'
import type { Matcher } from './matcher.js'

/**
 * Matches a value by its `typeof`.
 *
 * @param name - What `typeof` must give, such as `'string'`. Here `'object'` does not match `null`.
 * @returns A pattern.
 * @example
 * ```ts
 * import { fits, typeOf } from '@unions/pattern'
 *
 * const values = [1, 'a', null]
 * values.filter(fits(typeOf('string'))) // => ['a']
 * ```
 */
export function typeOf<Name extends keyof TypesByName>(name: Name): Matcher<{ typeOf: Name }>
export function typeOf(name: string): unknown {
  return (value: unknown): boolean => value !== null && typeof value === name
}
