import type { TypesByName } from './internal/narrowing/type-of.js'
import type { Matcher } from './matcher.js'

/**
 * Fits a value for which `typeof` gives that name, but `'object'` does not fit `null`.
 *
 * @example
 * ```ts
 * const values = [1, 'a', null]
 * values.filter(fits(typeOf('string'))) // => ['a']
 * ```
 */
export function typeOf<Name extends keyof TypesByName>(name: Name): Matcher<{ typeOf: Name }>
export function typeOf(name: string): unknown {
  return (value: unknown): boolean => value !== null && typeof value === name
}
