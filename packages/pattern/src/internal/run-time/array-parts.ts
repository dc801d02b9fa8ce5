// How the elements of an array are shared among `count` patterns. Each takes one, except the pattern
// at `spreadAt`, which takes all that the others leave. With no spread, `spreadAt` is -1.

import { isSpread } from './pattern-kinds.js'

/** The types refuse a second spread, unless both have one type, which the compiler merges. */
export function spreadIndexIn(patterns: unknown[]): number {
  const spreadAt = patterns.findIndex(isSpread)
  if (spreadAt >= 0 && patterns.slice(spreadAt + 1).some(isSpread))
    throw TypeError('Expected one ...arrayOf')
  return spreadAt
}

export function hasLengthFor(values: unknown[], count: number, spreadAt: number): boolean {
  return spreadAt < 0 ? values.length === count : values.length >= count - 1
}

/** What the pattern at `index` is tested on: an element, or for the spread, an array of them. */
export function partAt(values: unknown[], index: number, count: number, spreadAt: number): unknown {
  if (spreadAt < 0 || index < spreadAt) return values[index]
  const end = values.length - (count - index - 1)
  return index === spreadAt ? values.slice(index, end) : values[end - 1]
}
