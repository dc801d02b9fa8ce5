import type { TypesByName } from './internal/narrowing/type-of.js'
import type { Matcher } from './matcher.js'

/**
 * A value fits this if `typeof` gives that name for it.
 *
 * @param name - What `typeof` must give, such as `'string'`. Here `null` does not fit `'object'`.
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
