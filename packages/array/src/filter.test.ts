import { filter } from '@unions/array'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  collection,
  keyed,
  million,
  nonVariants,
  sameItems,
  wanted,
} from '../../../tests/support/values.js'

test('keeps what a loop would, in order', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ values: collection(key), wanted })),
      ({ key, keyArgs, values: { list, wrap }, wanted }) =>
        sameItems(
          filter(wrap(list), ...keyArgs, wanted),
          list.filter((value) => [wanted].flat().includes(value[key])),
        ),
    ),
  )
})

test('drops what is no variant', () => {
  expect(filter(nonVariants, 'a')).toEqual([])
})

test('takes a million values', () => {
  expect(filter(million(), 'a').length).toBe(333_334)
})
