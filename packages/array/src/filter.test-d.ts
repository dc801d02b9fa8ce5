import { filter } from '@unions/array'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Circle,
  type Door,
  type Input,
  type Load,
  type Parsed,
  type Press,
  type Shape,
  type Shut,
  some,
} from '../../../tests/support/unions.js'

test('narrows any iterable', () => {
  expectTypeOf(filter(some<readonly Door[]>(), 'shut')).toEqualTypeOf<Shut[]>()
  expectTypeOf(filter(some<Set<Door>>(), ['shut', 'ajar'])).toEqualTypeOf<(Shut | Ajar)[]>()
  expectTypeOf(filter(some<Generator<Shape>>(), 'kind', 'circle')).toEqualTypeOf<Circle[]>()
  expectTypeOf(filter(some<Parsed[]>(), 'success', true)).toEqualTypeOf<
    { success: true; value: number }[]
  >()
  expectTypeOf(filter(some<Input[]>(), 'up')).toEqualTypeOf<(Press & { type: 'up' })[]>()
})

test('keeps a type parameter', () => {
  const values = <T>(loads: Load<T>[]) => filter(loads, 'loaded').map((load) => load.value)
  expectTypeOf(values(some<Load<Date>[]>())).toEqualTypeOf<Date[]>()
})

test('wrong tags and keys do not compile', () => {
  // @ts-expect-error: no such tag
  filter(some<Door[]>(), 'shot')
  // @ts-expect-error: needs its key
  filter(some<Shape[]>(), 'circle')
})
