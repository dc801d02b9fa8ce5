import type { Matcher } from './matcher.js'

/**
 * Fits every value. In an object pattern the key must be there.
 *
 * @example
 * ```ts
 * const results: ({ Ok: number } | { Err: string })[] = [{ Ok: 1 }, { Err: 'late' }]
 * results.filter(fits({ Ok: anything })).map((result) => result.Ok) // => [1]
 * ```
 */
export const anything: Matcher<'anything'> = () => true
