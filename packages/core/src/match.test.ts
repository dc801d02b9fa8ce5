import { match, none, UnhandledVariantError, venum } from '@unions/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chosen, names, nonVariants, tableOf, variant } from '../../../tests/support/values.js'

test('a handler gets the data, and _ the whole variant', () => {
  const echo = (...values) => values
  expect(match(venum('ok', 1), { _: echo, ok: echo })).toEqual([1])
  expect(match(venum('err', 1), { _: echo, ok: echo })).toEqual([venum('err', 1)])
  expect(match(venum('_', 1), { _: echo })).toEqual([venum('_', 1)])
})

test('reads tag even where there is a type', () => {
  expect(match({ type: 'a', tag: 'b', data: 1 }, { a: () => 'type', b: () => 'tag' })).toBe('tag')
})

test('matches chain', () => {
  const sign = match(venum('n', -2), { n: (n) => (n < 0 ? venum('debt', -n) : venum('fine')) })
  expect(match(sign, { debt: (owed) => owed, fine: () => 0 })).toBe(2)
})

test('an unhandled tag throws, with no payload in the message', () => {
  const secret = venum('token', 'hunter2')
  expect(() => match(secret, {})).toThrow(
    expect.objectContaining({
      name: 'UnhandledVariantError',
      message: `Handler not found for variant "token" and no default '_' handler was provided.`,
      variant: secret,
    }),
  )
})

test('a value that is no variant reaches no handler', () => {
  const table = { a: () => 1, undefined: () => 1, null: () => 1, _: () => 1 }
  for (const value of [...nonVariants, { type: 'a' }]) {
    expect(() => match(value, table)).toThrow(new TypeError('Expected variant'))
  }
})

test("a handler's error passes through untouched", async () => {
  const error = new RangeError('mine')
  const fail = () => {
    throw error
  }
  await expect(async () => match(venum('a'), { a: fail, _: () => 0 })).rejects.toBe(error)
})

test('a method is not passed over, as the compiler counts it as a handler', () => {
  class Partly {
    a() {}
    toString() {}
    _ = () => 'fallback'
  }
  class Fallbacks {
    _() {}
    [none]() {}
  }
  expect(() => match(venum('a'), new Partly())).toThrow(new TypeError('Make method "a" a field'))
  expect(() => match(venum('a'), new Fallbacks())).toThrow('Make method "_" a field')
  expect(() => match(null, new Fallbacks())).toThrow('Make method "Symbol(unions.none)" a field')
  for (const tag of ['b', 'constructor', 'toString', '__proto__'])
    expect(match(venum(tag), new Partly())).toBe('fallback')
})

test('agrees with a switch on odd input', () => {
  fc.assert(
    fc.property(variant('tag'), names, (value, names) => {
      const run = () =>
        match(
          value,
          tableOf(names, (name) => (given) => [name, given]),
        )
      const name = chosen(names, value.tag)
      if (name === undefined) expect(run).toThrow(UnhandledVariantError)
      else expect(run()).toEqual([name, name === '_' ? value : value.data])
    }),
  )
})
