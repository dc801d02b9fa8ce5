import { count, partition } from '@unions/array'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { collection, keyed, million, nonVariants } from '../../../tests/support/values.js'

test('gives the sizes of the groups of partition', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ values: collection(key) })),
      ({ keyArgs, values: { list, wrap } }) => {
        const counts = count(wrap(list), ...keyArgs)
        const groups = Object.entries(partition(list, ...keyArgs))
        expect(Object.getPrototypeOf(counts)).toBeNull()
        expect(Object.entries(counts)).toEqual(groups.map(([name, group]) => [name, group.length]))
      },
    ),
  )
})

test('rejects what is no variant', () => {
  for (const value of nonVariants) expect(() => count([value])).toThrow('Expected variant')
})

test('takes a million values', () => {
  expect(count(million())).toEqual({ a: 333_334, b: 666_666 })
})
