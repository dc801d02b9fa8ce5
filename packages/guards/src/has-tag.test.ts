import { hasTag } from '@unions/guards'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tag, variant } from '../../../tests/support/values.js'

test('checks the tag under the key', () => {
  fc.assert(
    fc.property(variant('kind'), tag, (value, tag) => {
      expect(hasTag(value, 'kind', tag)).toBe(value.kind === tag)
      expect(hasTag(value, 'kind', ['other', tag])).toBe(value.kind === tag)
    }),
  )
})

test('is false for primitives, and for objects that throw', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const hostile = {
    get length() {
      throw new Error('no')
    },
  }
  for (const input of [null, undefined, 3, 'abc', Symbol(), proxy, hostile])
    expect(hasTag(input, 'length', 3)).toBe(false)
})
