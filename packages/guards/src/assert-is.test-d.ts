import { assertIs } from '@unions/guards'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Circle,
  type Door,
  type Load,
  type Shape,
  type Shut,
  some,
} from '../../../tests/support/unions.js'

test('narrows what follows', () => {
  const [door, shape] = some<[Door | undefined, Shape]>()
  assertIs(door, ['shut', 'ajar'])
  assertIs(shape, 'kind', 'circle')
  expectTypeOf(door).toEqualTypeOf<Shut | Ajar>()
  expectTypeOf(shape).toEqualTypeOf<Circle>()
})

test('keeps a type parameter', () => {
  const value = <T>(load: Load<T>) => {
    assertIs(load, 'loaded')
    return load.value
  }
  expectTypeOf(value(some<Load<Date>>())).toEqualTypeOf<Date>()
})

test('wrong tags and keys do not compile', () => {
  // @ts-expect-error: no such tag
  assertIs(some<Door>(), 'shot')
  // @ts-expect-error: needs its key
  assertIs(some<Shape>(), 'circle')
})
