import { arrayOf, casesFor, fits } from '@unions/pattern'
import { expect, test } from 'vitest'

test('a second spread, which the types cannot always see, is a TypeError', () => {
  const pattern = [...arrayOf((n) => n < 0), ...arrayOf((n) => n > 0)]
  const error = new TypeError('Expected one ...arrayOf')
  expect(() => fits([-1, 1], pattern)).toThrow(error)
  expect(() => casesFor().on(pattern, () => 1)).toThrow(error)
})
