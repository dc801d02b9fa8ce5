import { match, venum } from '@unions/core'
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

test('in match its handler gets the whole variant, and the others only the data', () => {
  const echo = (...values) => values
  const table = { ...oneOf(null, ['a', 'b', 'c'], echo), c: echo, d: echo }
  expect(['a', 'b', 'c', 'd'].map((tag) => match(venum(tag, { n: 1 }), table))).toEqual([
    [venum('a', { n: 1 })],
    [venum('b', { n: 1 })],
    [{ n: 1 }],
    [{ n: 1 }],
  ])
})

test('a mock that answers to any property is not taken for its handler', () => {
  const mock = new Proxy((given) => given, { get: () => mock })
  expect(match(venum('a', 1), { a: mock })).toBe(1)
})
