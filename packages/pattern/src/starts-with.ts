import type { Matcher } from './matcher.js'

/**
 * A string fits this if it starts with a prefix.
 *
 * It narrows literals and template types, and counts towards `.exhaustive()` for those that are
 * sure to have the prefix.
 *
 * @param prefix - The text that the string must start with. Case matters.
 * @returns A pattern.
 * @example
 * ```ts
 * import { fits, startsWith } from '@unions/pattern'
 *
 * type Part = { type: 'text' } | { type: `tool-${string}`; input: number }
 * const parts: Part[] = [{ type: 'text' }, { type: 'tool-add', input: 2 }]
 * parts.filter(fits({ type: startsWith('tool-') })).map((tool) => tool.input) // => [2]
 * ```
 */
export function startsWith<Prefix extends string>(prefix: Prefix): Matcher<{ startsWith: Prefix }>
export function startsWith(prefix: string): unknown {
  return (value: unknown): boolean => typeof value === 'string' && value.startsWith(prefix)
}
