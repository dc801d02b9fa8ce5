import { fits, not, nullish } from '@unions/pattern'
import { expect, test } from 'vitest'

test('fits null and undefined, and nothing else that is falsy', () => {
  expect([null, undefined, 0, '', false, Number.NaN].filter(fits(nullish))).toEqual([
    null,
    undefined,
  ])
})

test('fits a missing key, which its opposite does not', () => {
  const users = [{}, { name: null }, { name: '' }]
  expect(users.map(fits({ name: nullish }))).toEqual([true, true, false])
  expect(users.map(fits({ name: not(nullish) }))).toEqual([false, false, true])
})
