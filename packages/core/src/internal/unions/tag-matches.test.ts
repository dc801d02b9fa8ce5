import { tagMatches } from '@unions/core/internal'
import { expect, test } from 'vitest'

test('tagMatches compares with ===', () => {
  expect(tagMatches(0, [1, 0])).toBe(true)
  const misses = [
    [0, false],
    [0, ['0']],
    ['a', 'abc'],
    ['a', []],
    [Number.NaN, [Number.NaN]],
  ]
  for (const [tag, wanted] of misses) expect(tagMatches(tag, wanted)).toBe(false)
})
