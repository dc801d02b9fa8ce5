import { filterBy } from '@unions/array'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  chosen,
  collection,
  keyed,
  million,
  names,
  nonVariants,
  sameItems,
  tableOf,
} from '../../../tests/support/values.js'

test('keeps what passes its own predicate, or else _', () => {
  const passes = (name, value) => (name.length + value.data) % 2 === 0
  fc.assert(
    fc.property(
      keyed((key) => ({ values: collection(key), names })),
      ({ key, keyArgs, values: { list, wrap }, names }) => {
        const predicates = tableOf(names, (name) => (value) => passes(name, value))
        const expected = list.filter((value) => {
          const name = chosen(names, value[key])
          return name !== undefined && passes(name, value)
        })
        return sameItems(filterBy(wrap(list), ...keyArgs, predicates), expected)
      },
    ),
  )
})

test('rejects what is no variant', () => {
  for (const value of nonVariants)
    expect(() => filterBy([value], { _: () => true })).toThrow('Expected variant')
})

test('takes a million values', () => {
  expect(filterBy(million(), { a: ({ n }) => n < 30 }).length).toBe(10)
})
