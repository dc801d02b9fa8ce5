import { whenPair } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Door,
  type Load,
  type Parsed,
  type Shape,
  some,
} from '../../../tests/support/unions.js'

type Act = { type: 'pull' } | { type: 'push'; force: number }
const [door, act, shape, parsed] = some<[Door, Act, Shape, Parsed]>()

test('handlers get both values, narrowed', () => {
  const result = whenPair(door, act, {
    shut: { push: (d, a) => [d.locked, a.force] as const, _: (d) => d.type },
    _: (d, a) => {
      expectTypeOf(d).toEqualTypeOf<Door>()
      expectTypeOf(a).toEqualTypeOf<Act>()
      return null
    },
  })
  expectTypeOf(result).toEqualTypeOf<readonly [boolean, number] | 'shut' | null>()
})

test('a key goes after its value', () => {
  expectTypeOf(
    whenPair(shape, 'kind', act, { circle: { push: (c, a) => c.radius * a.force }, _: () => null }),
  ).toEqualTypeOf<number | null>()
  expectTypeOf(
    whenPair(act, shape, 'kind', { push: { circle: (a, c) => c.radius * a.force }, _: () => null }),
  ).toEqualTypeOf<number | null>()
  expectTypeOf(
    whenPair(shape, 'kind', parsed, 'success', {
      circle: { true: (_, p) => p.value, false: (_, p) => p.issue },
      square: { _: () => null },
    }),
  ).toEqualTypeOf<number | string | null>()
})

test('a declared return type reaches the handlers, in a generic function too', () => {
  const next = <T>(load: Load<T>): Load<T> =>
    whenPair(load, act, {
      idle: { pull: () => ({ type: 'loading' }) },
      loaded: { _: (l) => ({ type: 'loaded', value: l.value }) },
      _: (l) => l,
    })
  expectTypeOf(next(some<Load<Date>>())).toEqualTypeOf<Load<Date>>()
})

test('every pair that no _ covers is required', () => {
  const row = { _: () => 1 }
  expectTypeOf(
    whenPair(door, act, { open: row, shut: row, ajar: { pull: () => 1, push: (d) => d.angle } }),
  ).toEqualTypeOf<number>()
  // @ts-expect-error: ajar.pull is missing
  whenPair(door, act, { open: row, shut: row, ajar: { push: (d) => d.angle } })
  // @ts-expect-error: the row for ajar is missing
  whenPair(door, act, { open: row, shut: { _: (d) => d.locked } })
  // @ts-expect-error: all are missing
  whenPair(door, act, {})
  // @ts-expect-error: undefined handles nothing
  whenPair(door, act, { open: row, shut: row, ajar: { pull: undefined, push: () => 1 } })
})

test('strays and missing keys do not compile', () => {
  // @ts-expect-error: stray row
  whenPair(door, act, { shot: { _: () => 1 }, _: (d) => d })
  // @ts-expect-error: stray in a row
  whenPair(door, act, { shut: { pull: (d) => d, posh: () => 1 }, _: () => 1 })
  // @ts-expect-error: needs its key
  whenPair(door, shape, { _: () => 1 })
  // @ts-expect-error: no such key
  whenPair(shape, 'sort', act, { _: () => 1 })
})
