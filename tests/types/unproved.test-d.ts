// Where the types cannot be sure of something, they must not claim it.
import { exclude } from '@unions/array'
import { hasTag } from '@unions/guards'
import type { WhenHandlers } from '@unions/helpers'
import { anything, arrayOf, cases, fits, typeOf } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, some } from '../support/unions.js'

const run = () => 0

test('a stored table for open-ended tags needs a fallback', () => {
  // @ts-expect-error
  ;({ a: run }) satisfies WhenHandlers<{ type: string }>
  ;({ a: run, _: run }) satisfies WhenHandlers<{ type: string }>
})

test('a number does not rule out the string that spells it', () => {
  type Mixed = { type: 1 } | { type: '1' }
  expectTypeOf(exclude(some<Mixed[]>(), 1)).toEqualTypeOf<{ type: '1' }[]>()
  expectTypeOf(exclude(some<Mixed[]>(), '1')).toEqualTypeOf<{ type: 1 }[]>()
})

test('a key that may be any string proves no property', () => {
  const input = some<unknown>()
  if (hasTag(input, some<string>(), 'ping')) expectTypeOf(input).toEqualTypeOf<object>()
})

test('a pattern whose type does not say what it tests covers nothing', () => {
  // @ts-expect-error: the array may have any length
  cases(some<true[]>()).on(some<true[]>(), run).exhaustive()
  cases(some<{ on: boolean }>())
    .on({ on: JSON.parse('true') }, run)
    // @ts-expect-error: it may be any pattern
    .exhaustive()
  // @ts-expect-error: it is only one of the two
  cases(some<string | number>()).on(typeOf(some<'string' | 'number'>()), run).exhaustive()
  ;<Kind extends Door>(isKind: (door: Door) => door is Kind) =>
    // @ts-expect-error: the guard's type is not known here
    cases(some<Door>()).on(isKind, run).exhaustive()
})

test('arrayOf covers an array only if it covers every element', () => {
  cases(some<string[]>())
    .on(arrayOf(typeOf('string')), run)
    .exhaustive()
  cases(some<[string, string]>())
    .on(arrayOf(typeOf('string')), run)
    .exhaustive()
  cases(some<[string, string | 1]>())
    .on(arrayOf(typeOf('string')), run)
    // @ts-expect-error
    .exhaustive()
})

test('a pattern after a spread narrows the last element alone', () => {
  cases(some<(string | number)[]>()).on([...arrayOf(anything), typeOf('number')], (list) =>
    expectTypeOf(list).toEqualTypeOf<[...(string | number)[], number]>(),
  )
})

test('a plain predicate that fails does not rule out null', () => {
  const value = some<string | null>()
  if (!fits(value, () => false)) expectTypeOf(value).toEqualTypeOf<string | null>()
})
