import type { Matcher } from './matcher.js'

/**
 * Every value fits this.
 *
 * In an object pattern, the property must exist.
 *
 * @example
 * ```ts
 * import { anything, fits } from '@unions/pattern'
 *
 * const results: ({ Ok: number } | { Err: string })[] = [{ Ok: 1 }, { Err: 'late' }]
 * results.filter(fits({ Ok: anything })).map((result) => result.Ok) // => [1]
 * ```
 */
export const anything: Matcher<'anything'> = () => true
