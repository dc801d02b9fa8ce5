import { guard, is } from '@unions/guards'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { collection, keyed, wanted } from '../../../tests/support/values.js'

test('skips null', () => {
  expect([null, { type: 'a' }, { type: 'b' }].filter(guard('a'))).toEqual([{ type: 'a' }])
})

test('agrees with is, whatever else an array method passes', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ values: collection(key), wanted })),
      ({ keyArgs, values: { list }, wanted }) => {
        expect(list.map(guard(...keyArgs, wanted))).toEqual(
          list.map((value) => is(value, ...keyArgs, wanted)),
        )
      },
    ),
  )
})
