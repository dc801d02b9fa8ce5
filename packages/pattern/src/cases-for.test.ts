import * as library from '@unions/pattern'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import {
  alikePattern,
  alikeValue,
  anyPattern,
  anyValue,
  modelFits,
  sourceOf,
} from '../../../tests/support/pattern-model.js'

const { anything, arrayOf, cases, casesFor, UnmatchedValueError } = library

/** The position of the first pattern that a value fits, or -1. */
const firstFit = (start, patterns) =>
  patterns.reduce((chain, pattern, at) => chain.on(pattern, () => at), start).otherwise(() => -1)

const patternsOf = (models) =>
  Function(...Object.keys(library), `return [${models.map(sourceOf)}]`)(...Object.values(library))

/** A copy of a value, whose every property is a getter that first calls `onRead` with its path. */
function watched(value, onRead, path = '') {
  if (!(value instanceof Object)) return value
  const copy = Array.isArray(value) ? [] : {}
  for (const [key, each] of Object.entries(value)) {
    const part = watched(each, onRead, `${path}.${key}`)
    const get = () => {
      onRead(`${path}.${key}`)
      return part
    }
    Object.defineProperty(copy, key, { get, enumerable: true })
  }
  return copy
}

test('it reads what cases reads, and first reads each in the same order', () => {
  const inputs = fc.oneof(
    fc.tuple(anyValue, fc.array(anyPattern, { maxLength: 8 })),
    fc.tuple(alikeValue, fc.array(alikePattern, { maxLength: 12, size: 'max' })),
  )
  let reads = 0
  fc.assert(
    fc.property(inputs, ([value, models]) => {
      const patterns = patternsOf(models)
      const built = firstFit(casesFor(), patterns)
      const [expected, actual] = [new Set(), new Set()]
      const at = firstFit(cases(watched(value, (path) => expected.add(path))), patterns)
      const refuseOthers = (path) => {
        if (!expected.has(path)) throw Error(`Only casesFor reads ${path}`)
        actual.add(path)
      }
      expect(built(watched(value, refuseOthers))).toBe(at)
      expect([...actual]).toEqual([...expected])
      reads += actual.size
    }),
    { numRuns: 4000 },
  )
  expect(reads).toBeGreaterThan(2000)
})

test('a getter that only a later arm needs is not called', () => {
  const describe = firstFit(casesFor(), [{ ok: false }, { value: 1 }, { value: 2 }])
  const failed = {
    ok: false,
    get value() {
      throw Error('no value')
    },
  }
  expect(describe(failed)).toBe(0)
})

test('the first arm that fits wins, as in a naive model', () => {
  let later = 0
  fc.assert(
    fc.property(
      fc.array(anyValue, { minLength: 9 }),
      fc.array(anyPattern, { maxLength: 8 }),
      (values, models) => {
        const patterns = patternsOf(models)
        const expected = values.map((value) => models.findIndex((model) => modelFits(value, model)))
        later += expected.filter((at) => at > 0).length
        expect(values.map(firstFit(casesFor(), patterns))).toEqual(expected)
      },
    ),
    { numRuns: 2000 },
  )
  expect(later).toBeGreaterThan(2000)
})

test('it agrees with cases on odd values and keys', () => {
  const key = Symbol()
  const patterns = [
    ...[NaN, -0, 1n, key, 'abc', ['a'], [...arrayOf(1), 2], []],
    ...[
      { length: 3 },
      { length: NaN },
      { length: undefined },
      { 0: 'a' },
      { [key]: 1 },
      { name: 'f' },
    ],
    ...[{ 'a,b': 1 }, { a: { b: 1 } }, { a: {} }, { a: anything }, { __proto__: null, a: 2 }],
  ]
  const values = [...patterns, 0, null, undefined, [1, 1, 2], { 'a,b': 1 }, function f() {}]
  fc.assert(
    fc.property(fc.shuffledSubarray(patterns), (some) => {
      expect(values.map(firstFit(casesFor(), some))).toEqual(
        values.map((value) => firstFit(cases(value), some)),
      )
    }),
  )
})

test('nothing after the arm that fits is called, and a handler gets the value alone', () => {
  const later = vi.fn(() => true)
  const read = casesFor()
    .returns()
    .on({ type: 'a' }, ({ n }) => n > 1, later)
    .on({ type: 'a' }, (...given) => given)
    .on(later, later)
    .otherwise(later)
  expect([{ type: 'a', n: 1 }].map(read)).toEqual([[{ type: 'a', n: 1 }]])
  expect(later).not.toHaveBeenCalled()
})

test('patterns are read once, when the chain is built', () => {
  const pattern = { tags: ['a'], size: 1 }
  const read = casesFor()
    .on(pattern, () => 'fits')
    .otherwise(() => 'other')
  pattern.tags[0] = 'b'
  pattern.size = 2
  expect([{ tags: ['a'], size: 1 }, pattern].map(read)).toEqual(['fits', 'other'])
  expect(() => casesFor().on({ at: new Date() }, () => 1)).toThrow(TypeError)
})

test('a chain can be continued in two ways', () => {
  const start = casesFor().on(1, () => 'one')
  const reads = [start.on(2, () => 'two').exhaustive(), start.otherwise((n) => n)]
  expect(reads.map((read) => [1, 2].map(read))).toEqual([
    ['one', 'two'],
    ['one', 2],
  ])
})

test('a value that fits nothing goes to onUnknown, or throws', () => {
  const chain = casesFor().on(1, () => 'one')
  expect(chain.exhaustive((value) => [value])(2)).toEqual([2])
  expect(() => chain.exhaustive()(2)).toThrow(UnmatchedValueError)
})
