// The rules of `test-pattern.ts`, for a pattern that is read once and tested many times.
import { hasLengthFor, partAt, spreadIndexIn } from './array-parts.js'
import { fitsMissingKey, isPlain } from './pattern-kinds.js'
import type { UntypedObject } from './untyped.js'

export type Predicate = (value: unknown) => unknown

/** A function that tells whether a value fits `pattern`. */
export function compilePattern(pattern: unknown): Predicate {
  if (typeof pattern === 'function') return pattern as Predicate
  if (typeof pattern !== 'object' || !pattern)
    return Number.isNaN(pattern) ? Number.isNaN : (value) => value === pattern
  return Array.isArray(pattern) ? compileArray(pattern) : compileObject(pattern as UntypedObject)
}

export function isObject(value: unknown): boolean {
  return typeof value === 'object' ? value !== null : typeof value === 'function'
}

function compileObject(pattern: UntypedObject): Predicate {
  if (!isPlain(pattern)) throw TypeError('Expected a plain object')
  return Reflect.ownKeys({ ...pattern }).reduce<Predicate>(
    (before, key) => withField(before, key, pattern[key]),
    isObject,
  )
}

/** Tests one more key of an object that has passed the tests `before`. */
function withField(before: Predicate, key: PropertyKey, pattern: unknown): Predicate {
  // The commonest field by far is a tag, which needs no call.
  if (typeof pattern === 'string')
    return (value) => before(value) && (value as UntypedObject)[key] === pattern
  const test = compilePattern(pattern)
  const optional = fitsMissingKey(pattern)
  return (value) => {
    if (!before(value)) return false
    const field = (value as UntypedObject)[key]
    return field !== undefined || key in (value as UntypedObject) ? test(field) : optional
  }
}

function compileArray(patterns: unknown[]): Predicate {
  const spreadAt = spreadIndexIn(patterns)
  const tests = [...patterns].map(compilePattern)
  return (values) =>
    Array.isArray(values) &&
    hasLengthFor(values, tests.length, spreadAt) &&
    tests.every((test, index) => test(partAt(values, index, tests.length, spreadAt)))
}
