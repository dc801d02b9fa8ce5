import { fold } from '@unions/helpers'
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

test('calls the handler, or otherwise, with the whole variant', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ value: variant(key), names })),
      ({ key, keyArgs, value, names }) => {
        const handlerFor = (name) => (given) => given === value && name
        expect(fold(value, ...keyArgs, tableOf(names, handlerFor), handlerFor('otherwise'))).toBe(
          chosen(names, value[key]) ?? 'otherwise',
        )
      },
    ),
  )
})

test('a handler may return undefined', () => {
  expect(fold({ type: 'a' }, { a: () => undefined }, () => 'otherwise')).toBeUndefined()
})

test('rejects what is no variant', () => {
  for (const value of nonVariants)
    expect(() => fold(value, {}, () => 1)).toThrow('Expected variant')
})
