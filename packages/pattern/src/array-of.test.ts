import { arrayOf, casesFor, fits } from '@unions/pattern'
import { expect, test } from 'vitest'

test('a second spread, which the types cannot always see, is a TypeError', () => {
  const pattern = [...arrayOf((n) => n < 0), ...arrayOf((n) => n > 0)]
  const error = new TypeError('Expected one ...arrayOf')
  expect(() => fits([-1, 1], pattern)).toThrow(error)
  expect(() => casesFor().on(pattern, () => 1)).toThrow(error)
})

test('a hole in an array pattern is undefined, as its type says', () => {
  const pattern = Object.assign(Array(2), { 1: 'b' })
  const built = casesFor()
    .on(pattern, () => true)
    .otherwise(() => false)
  for (const isFitting of [fits(pattern), built])
    expect([isFitting([undefined, 'b']), isFitting(['a', 'b'])]).toEqual([true, false])
})
