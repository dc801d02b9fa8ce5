import { map } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Door,
  type Input,
  type Load,
  type Shape,
  some,
} from '../../../tests/support/unions.js'

const door = some<Door>()

test('returns the union', () => {
  expectTypeOf(
    map(door, { shut: (d) => ({ ...d, locked: true }), ajar: () => ({ type: 'ajar', angle: 0 }) }),
  ).toEqualTypeOf<Door>()
  expectTypeOf(
    map(some<Shape>(), 'kind', { circle: (c) => ({ kind: 'circle', radius: c.radius * 2 }) }),
  ).toEqualTypeOf<Shape>()
  expectTypeOf(
    map(some<Input>(), { up: (p) => ({ ...p, code: '' }), _: (rest) => rest }),
  ).toEqualTypeOf<Input>()
})

test('keeps a type parameter', () => {
  const update = <T>(load: Load<T>, f: (value: T) => T) =>
    map(load, { loaded: (l) => ({ type: 'loaded', value: f(l.value) }) })
  expectTypeOf(update(some<Load<Date>>(), (date) => date)).toEqualTypeOf<Load<Date>>()
})

test('wrong tables do not compile', () => {
  // @ts-expect-error: another variant
  map(door, { shut: () => ({ type: 'open' }) })
  // @ts-expect-error: the other tag of the same member
  map(some<Input>(), { up: () => ({ type: 'down', code: '' }) })
  // @ts-expect-error: stray
  map(door, { shut: (d) => d, shot: () => door })
  // @ts-expect-error: needs its key
  map(some<Shape>(), {})
})
