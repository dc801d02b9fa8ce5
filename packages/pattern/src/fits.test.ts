import { runInNewContext } from 'node:vm'
import * as library from '@unions/pattern'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { anyPattern, anyValue, modelFits, sourceOf } from '../../../tests/support/pattern-model.js'

const { allOf, anyOf, anything, arrayOf, fits, instanceOf, not, typeOf } = library

test('agrees with a naive model', () => {
  let hits = 0
  fc.assert(
    fc.property(fc.array(anyValue, { minLength: 9 }), anyPattern, (values, model) => {
      const pattern = Function(
        ...Object.keys(library),
        `return ${sourceOf(model)}`,
      )(...Object.values(library))
      const expected = values.map((value) => modelFits(value, model))
      hits += expected.filter(Boolean).length
      expect(values.map((value) => fits(value, pattern))).toEqual(expected)
      expect(values.map(fits(pattern))).toEqual(expected)
    }),
    { numRuns: 2000 },
  )
  expect(hits).toBeGreaterThan(2000)
})

test('a primitive fits by ===, and NaN fits NaN', () => {
  expect([fits(NaN, NaN), fits(-0, 0), fits(1n, 1n), fits(undefined, undefined)]).not.toContain(
    false,
  )
  expect([fits('1', 1), fits(null, undefined), fits(0, false), fits(0, NaN)]).not.toContain(true)
})

test('an object pattern reads symbols, getters and inherited keys, and fits no primitive', () => {
  const key = Symbol()
  class Box {
    [key] = 1
    get size() {
      return 2
    }
  }
  expect([fits(new Box(), { [key]: 1, size: 2 }), fits(new Box(), { [key]: 2 })]).toEqual([
    true,
    false,
  ])
  for (const value of [null, undefined, 'abc', 3]) {
    for (const pattern of [
      {},
      { length: 3 },
      { a: undefined },
      { [key]: anything },
      [],
      arrayOf(anything),
    ])
      expect(fits(value, pattern)).toBe(false)
  }
})

test('a missing key fits only undefined, and no predicate is called for it', () => {
  const predicate = vi.fn(() => true)
  const fitting = [undefined, anyOf(predicate, anyOf(undefined))]
  const others = [
    predicate,
    anything,
    not(1),
    typeOf('undefined'),
    allOf(undefined),
    anyOf(predicate),
  ]
  expect([...fitting, ...others].filter((a) => fits({}, { a }))).toEqual(fitting)
  expect(predicate).not.toHaveBeenCalled()
  expect(fits({ a: undefined }, { a: anything })).toBe(true)
})

test('only a plain object is a pattern, from any realm', () => {
  for (const pattern of [new Date(), /a/, new Map(), new Set(), new (class {})()]) {
    for (const value of [{}, 'a']) expect(() => fits(value, pattern)).toThrow(TypeError)
  }
  expect(
    [runInNewContext('({ a: 1 })'), { __proto__: null, a: 1 }].map((p) => fits({ a: 1 }, p)),
  ).toEqual([true, true])
})

test('a cyclic value is fine', () => {
  const node = { id: 1 }
  node.next = node
  expect(fits(node, { next: { next: { id: 1 } } })).toBe(true)
})

test('arrayOf looks at each of a million elements once, and at holes', () => {
  let calls = 0
  const counted = () => ++calls
  expect(fits(Array(1e6), [counted, ...arrayOf(counted)])).toBe(true)
  expect(calls).toBe(1e6)
  expect(fits(Array(2), arrayOf(typeOf('number')))).toBe(false)
})

test('typeOf and instanceOf', () => {
  expect([null, {}, [], () => 1].map(fits(typeOf('object')))).toEqual([false, true, true, false])
  expect([new RangeError(), {}, null].map(fits(instanceOf(Error)))).toEqual([true, false, false])
})
