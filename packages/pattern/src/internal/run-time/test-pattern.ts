import { hasLengthFor, partAt, spreadIndexIn } from './array-parts.js'
import { fitsMissingKey, isPlain } from './pattern-kinds.js'
import type { UntypedObject } from './untyped.js'

/** Whether `value` fits `pattern`. Only the pattern is walked, so the value may be cyclic. */
export function testPattern(value: unknown, pattern: unknown): boolean {
  if (typeof pattern === 'function') return !!pattern(value)
  if (typeof pattern !== 'object' || !pattern)
    // biome-ignore lint/suspicious/noSelfCompare: true of `NaN` alone, and quicker than `Object.is`
    return value === pattern || (pattern !== pattern && value !== value)
  if (Array.isArray(pattern)) return Array.isArray(value) && testArray(value, pattern)
  return testObject(value as UntypedObject, pattern as UntypedObject)
}

function testObject(value: UntypedObject, pattern: UntypedObject): boolean {
  const isObject = Object(value) === value
  for (const key in pattern) if (!isObject || !testKey(value, key, pattern[key])) return false
  // The rest is slow, so it runs only once the string keys fit. A `Date` or a `Map` has no such
  // keys.
  if (pattern.constructor !== Object && !isPlain(pattern))
    throw TypeError('Expected a plain object')
  return (
    isObject &&
    Object.getOwnPropertySymbols(pattern).every((key) => testKey(value, key, pattern[key]))
  )
}

function testKey(value: UntypedObject, key: PropertyKey, pattern: unknown): boolean {
  const field = value[key]
  return field !== undefined || key in value
    ? testPattern(field, pattern)
    : !!fitsMissingKey(pattern)
}

function testArray(values: unknown[], patterns: unknown[]): boolean {
  const spreadAt = spreadIndexIn(patterns)
  return (
    hasLengthFor(values, patterns.length, spreadAt) &&
    // `every` would skip a hole, which the types read as `undefined`.
    patterns.findIndex(
      (pattern, index) => !testPattern(partAt(values, index, patterns.length, spreadAt), pattern),
    ) < 0
  )
}
