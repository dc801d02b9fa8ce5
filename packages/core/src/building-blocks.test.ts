import { checkTag, findHandler, tagMatches, UnhandledVariantError } from '@unions/core'
import { expect, test } from 'vitest'
import { oddTags } from '../../../tests/support/values.js'

test('checkTag passes tags and rejects what is missing or an object', () => {
  expect(oddTags.map(checkTag)).toEqual(oddTags)
  for (const tag of [undefined, null, {}, ['a']]) expect(() => checkTag(tag)).toThrow(TypeError)
})

test('findHandler finds an own handler, then an own _', () => {
  const [a, _] = [() => 1, () => 2]
  expect(findHandler({ a, _ }, 'a')).toBe(a)
  expect(findHandler({ a: undefined, _ }, 'a')).toBe(_)
  expect(findHandler({ a }, 'constructor')).toBeFalsy()
})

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

test('UnhandledVariantError is an Error that holds the very value', () => {
  const value = { type: false }
  const error = new UnhandledVariantError(value, false)
  expect(error).toBeInstanceOf(Error)
  expect(error.variant).toBe(value)
  expect(String(error)).toMatch(/^UnhandledVariantError: Handler not found for variant "false"/)
})
