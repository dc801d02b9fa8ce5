import { exclude, filter, split } from '@unions/array'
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

test('is filter and exclude, in one pass', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ values: collection(key), wanted })),
      ({ keyArgs, values: { list, wrap }, wanted }) => {
        const [found, others] = split(wrap(list), ...keyArgs, wanted)
        return (
          sameItems(found, filter(list, ...keyArgs, wanted)) &&
          sameItems(others, exclude(list, ...keyArgs, wanted))
        )
      },
    ),
  )
})

test('what is no variant is among the others, null and undefined too', () => {
  expect(split(nonVariants, 'a')).toStrictEqual([[], nonVariants])
})

test('takes a million values', () => {
  expect(split(million(), 'a').map((half) => half.length)).toEqual([333_334, 666_666])
})
