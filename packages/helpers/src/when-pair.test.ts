import { UnhandledVariantError } from '@unions/core'
import { oneOf, whenPair } from '@unions/helpers'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  chosen,
  keyed,
  names,
  nonVariants,
  tableOf,
  variant,
} from '../../../tests/support/values.js'

test("agrees with nested switches: the pair, the row's _, then the table's", () => {
  const side = keyed((key) => ({ value: variant(key), names }))
  fc.assert(
    fc.property(side, side, (a, b) => {
      const handler = (name) => (x, y) => x === a.value && y === b.value && name
      const table = tableOf(a.names, (row) =>
        row === '_' ? handler('table') : tableOf(b.names, (column) => handler(`${row}.${column}`)),
      )
      const run = () => whenPair(a.value, ...a.keyArgs, b.value, ...b.keyArgs, table)

      const [row, column] = [a, b].map(({ names, value, key }) => chosen(names, value[key]))
      const { value, key } = row === undefined ? a : b
      if (row !== undefined && row !== '_' && column !== undefined)
        expect(run()).toBe(`${row}.${column}`)
      else if (a.names.get('_')) expect(run()).toBe('table')
      else expect(run).toThrow(new UnhandledVariantError(value, value[key]))
    }),
  )
})

test('rejects what is no variant, on either side', () => {
  for (const value of nonVariants) {
    expect(() => whenPair(value, { type: 'a' }, { _: () => 1 })).toThrow('Expected variant')
    expect(() => whenPair({ type: 'a' }, value, { _: () => 1 })).toThrow('Expected variant')
  }
})

test("in a row, oneOf's handler gets the second value", () => {
  const [open, shut] = [
    { type: 'open', id: 'front' },
    { type: 'shut', id: 'back' },
  ]
  expect(
    whenPair(open, shut, { open: { ...oneOf(shut, ['open', 'shut'], (next) => next.id) } }),
  ).toBe('back')
})

test('a position in a tuple is a key, on either side', () => {
  const table = { a: { b: () => 1 } }
  expect([
    whenPair(['a'], 0, { type: 'b' }, table),
    whenPair({ type: 'a' }, ['b'], 0, table),
  ]).toEqual([1, 1])
})
