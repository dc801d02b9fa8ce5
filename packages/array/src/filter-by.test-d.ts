import { filterBy } from '@unions/array'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Circle,
  type Door,
  type Http,
  type Input,
  type Load,
  type Press,
  type Shape,
  type Shut,
  some,
} from '../../../tests/support/unions.js'

const doors = some<Door[]>()

test('drops members with no predicate', () => {
  expectTypeOf(filterBy(doors, { shut: (d) => d.locked, ajar: (d) => d.angle > 9 })).toEqualTypeOf<
    (Shut | Ajar)[]
  >()
  expectTypeOf(filterBy(some<Shape[]>(), 'kind', { circle: (c) => c.radius > 1 })).toEqualTypeOf<
    Circle[]
  >()
  expectTypeOf(filterBy(some<Http[]>(), 'status', { 404: () => true })).toEqualTypeOf<
    { status: 404 }[]
  >()
  expectTypeOf(filterBy(some<Input[]>(), { up: (p) => p.code === 'a' })).toEqualTypeOf<
    (Press & { type: 'up' })[]
  >()
})

test('_ gets the rest and keeps it in the type', () => {
  expectTypeOf(
    filterBy(doors, { open: () => false, shut: () => true, _: (d) => d.angle > 9 }),
  ).toEqualTypeOf<Door[]>()
})

test('keeps a type parameter', () => {
  const passing = <T>(loads: Load<T>[], pass: (value: T) => boolean) =>
    filterBy(loads, { loaded: (load) => pass(load.value) }).map((load) => load.value)
  expectTypeOf(passing(some<Load<Date>[]>(), Boolean)).toEqualTypeOf<Date[]>()
})

test('wrong tables do not compile', () => {
  // @ts-expect-error: stray
  filterBy(doors, { shut: () => true, shot: () => true })
  // @ts-expect-error: a promise is always truthy
  filterBy(doors, { shut: async () => false })
  // @ts-expect-error: needs its key
  filterBy(some<Shape[]>(), {})
})
