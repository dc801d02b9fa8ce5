import { map } from '@unions/helpers'
import { expect, test } from 'vitest'

const square = Object.freeze({ kind: 'square', side: 2 })

test('updates a handled variant', () => {
  expect(map(square, 'kind', { square: (s) => ({ ...s, side: 4 }) })).toEqual({
    kind: 'square',
    side: 4,
  })
  expect(map({ tag: 'n', data: 1 }, { _: (n) => ({ ...n, data: 2 }) })).toEqual({
    tag: 'n',
    data: 2,
  })
})

test('gives back an unhandled one as the same object', () => {
  expect(map(square, 'kind', { circle: () => null })).toBe(square)
})
