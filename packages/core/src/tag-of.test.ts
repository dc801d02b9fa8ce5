import { tagOf } from '@unions/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { keyed, variant } from '../../../tests/support/values.js'

test('type comes before tag, and a named key before both', () => {
  expect(tagOf({ type: 0, tag: 'b' })).toBe(0)
  expect(tagOf({ type: 'a', tag: 'b' }, 'tag')).toBe('b')
  expect(tagOf({ type: 'a' }, 'kind')).toBeUndefined()
})

test('never throws, and is not misled by the index from map', () => {
  expect([{ tag: 'a' }, null, undefined, 1].map(tagOf)).toEqual([
    'a',
    undefined,
    undefined,
    undefined,
  ])
})

test('reads every kind of tag from every kind of object', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ value: variant(key) })),
      ({ key, keyArgs, value }) => {
        expect(tagOf(value, ...keyArgs)).toBe(value[key])
      },
    ),
  )
})

test('a number is a key for a tuple', () => {
  expect([tagOf(['ok', 1], 0), tagOf([1, 'ok'], 1), tagOf('ok', 0)]).toEqual([
    'ok',
    'ok',
    undefined,
  ])
})
