import { is } from '@unions/guards'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { keyed, nonVariants, variant, wanted } from '../../../tests/support/values.js'

test('is false for what is no variant', () => {
  for (const value of nonVariants) expect(is(value, 'a')).toBe(false)
  expect(is(null, 'kind', ['a'])).toBe(false)
})

test('a tag is not taken for a key', () => {
  expect(is({ type: 'data', data: 'other' }, 'data')).toBe(true)
})

test('agrees with === on odd input', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ value: variant(key), wanted })),
      ({ key, keyArgs, value, wanted }) => {
        expect(is(value, ...keyArgs, wanted)).toBe(
          [wanted].flat().some((tag) => tag === value[key]),
        )
      },
    ),
  )
})
