import { listTags } from '@unions/helpers'
import { expect, test } from 'vitest'

test('it returns the array that it is given', () => {
  const tags = ['b', 1, true]
  expect(listTags()(tags)).toBe(tags)
  expect(tags).toEqual(['b', 1, true])
})
