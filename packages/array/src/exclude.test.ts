import { exclude } from '@unions/array'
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

test('drops what a loop would, in order', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ values: collection(key), wanted })),
      ({ key, keyArgs, values: { list, wrap }, wanted }) =>
        sameItems(
          exclude(wrap(list), ...keyArgs, wanted),
          list.filter((value) => ![wanted].flat().includes(value[key])),
        ),
    ),
  )
})

test('keeps what is no variant', () => {
  expect(exclude(nonVariants, 'a')).toEqual(nonVariants)
})

test('takes a million values', () => {
  expect(exclude(million(), 'a').length).toBe(666_666)
})
