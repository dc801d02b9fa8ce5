import { checkTag } from '@unions/core'
import { expect, test } from 'vitest'
import { oddTags } from '../../../tests/support/values.js'

test('checkTag passes tags and rejects what is missing or an object', () => {
  expect(oddTags.map(checkTag)).toEqual(oddTags)
  for (const tag of [undefined, null, {}, ['a']]) expect(() => checkTag(tag)).toThrow(TypeError)
})
