import { UnhandledVariantError } from '@unions/core'
import { when } from '@unions/helpers'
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

test('agrees with a switch on odd input', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ value: variant(key), names })),
      ({ key, keyArgs, value, names }) => {
        const run = () =>
          when(
            value,
            ...keyArgs,
            tableOf(names, (name) => (given) => given === value && name),
          )
        const name = chosen(names, value[key])
        if (name === undefined) expect(run).toThrow(new UnhandledVariantError(value, value[key]))
        else expect(run()).toBe(name)
      },
    ),
  )
})

test('a value that is no variant reaches no handler', () => {
  for (const value of nonVariants) {
    expect(() => when(value, { a: () => 1, undefined: () => 1, _: () => 1 })).toThrow(
      new TypeError('Expected variant'),
    )
  }
  expect(() => when({ type: 'a' }, 'kind', { a: () => 1 })).toThrow(TypeError)
})

test("a handler's error passes through untouched", async () => {
  const error = new UnhandledVariantError({ type: 'inner' }, 'inner')
  const fail = () => {
    throw error
  }
  await expect(async () => when({ type: 'a' }, { a: fail, _: () => 0 })).rejects.toBe(error)
})
