import { oneOf, when } from '@unions/helpers'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { keyed, variant, wanted } from '../../../tests/support/values.js'

test('handles exactly its tags, and never becomes the fallback', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ value: variant(key), wanted })),
      ({ key, keyArgs, value, wanted }) => {
        const table = {
          _: () => false,
          ...oneOf(value, ...keyArgs, wanted, (given) => given === value),
        }
        expect(when(value, ...keyArgs, table)).toBe(
          value[key] !== '_' && [wanted].flat().includes(value[key]),
        )
      },
    ),
  )
})
