import { partition } from '@unions/array'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  collection,
  keyed,
  million,
  nonVariants,
  sameItems,
} from '../../../tests/support/values.js'

test('groups as a loop would, under own keys, with no empty group', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ values: collection(key) })),
      ({ key, keyArgs, values: { list, wrap } }) => {
        const groups = partition(wrap(list), ...keyArgs)
        expect(Object.getPrototypeOf(groups)).toBeNull()
        expect(new Set(Object.keys(groups))).toEqual(
          new Set(list.map((value) => String(value[key]))),
        )
        return Object.entries(groups).every(([name, group]) =>
          sameItems(
            group,
            list.filter((value) => String(value[key]) === name),
          ),
        )
      },
    ),
  )
})

test('rejects what is no variant', () => {
  for (const value of nonVariants)
    expect(() => partition([value])).toThrow(new TypeError('Expected variant'))
})

test('takes a million values', () => {
  const { a, b } = partition(million())
  expect([a.length, b.length, a.at(-1).n]).toEqual([333_334, 666_666, 999_999])
})
