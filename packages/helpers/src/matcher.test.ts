import { UnhandledVariantError } from '@unions/core'
import { matcher } from '@unions/helpers'
import { expect, test } from 'vitest'

test('is when as a function of the value alone', () => {
  const values = [
    { type: 'a', kind: 0 },
    { type: 'b', kind: 1 },
  ]
  expect(values.map(matcher({ a: (...given) => given, _: () => 'rest' }))).toEqual([
    [values[0]],
    'rest',
  ])
  expect(values.map(matcher('kind', { 0: () => 'zero', 1: () => 'one' }))).toEqual(['zero', 'one'])
  expect(() => values.map(matcher({ a: () => 1 }))).toThrow(UnhandledVariantError)
})
