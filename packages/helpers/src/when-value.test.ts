import { UnhandledVariantError } from '@unions/core'
import { none, oneOf, whenValue } from '@unions/helpers'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chosen, names, tableOf, tag } from '../../../tests/support/values.js'

test('agrees with a switch on odd input', () => {
  fc.assert(
    fc.property(tag, names, (value, names) => {
      const run = () =>
        whenValue(
          value,
          tableOf(names, (name) => (given) => given === value && name),
        )
      const name = chosen(names, value)
      if (name === undefined) expect(run).toThrow(new UnhandledVariantError(value, value))
      else expect(run()).toBe(name)
    }),
  )
})

test.each([null, undefined])('%s goes to [none], or else to _, and never by its name', (value) => {
  const named = { null: () => 'name', undefined: () => 'name' }
  expect(whenValue(value, { ...named, _: () => '_', [none]: (given) => [given] })).toEqual([value])
  expect(whenValue(value, { ...named, _: (given) => [given] })).toEqual([value])
  expect(() => whenValue(value, named)).toThrow(UnhandledVariantError)
})

test.each([[{}], [['a']], [Object('a')], [() => 'a']])('%s reaches only _', (value) => {
  const named = { a: () => 'name', [none]: () => 'none' }
  expect(whenValue(value, { ...named, _: (given) => given })).toBe(value)
  expect(() => whenValue(value, named)).toThrow(new TypeError('Expected variant'))
})

test('takes oneOf', () => {
  expect(whenValue(503, { ...oneOf(503, [502, 503], (code) => code + 1) })).toBe(504)
})
