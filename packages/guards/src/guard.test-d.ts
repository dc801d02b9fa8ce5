import { guard } from '@unions/guards'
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

const doors = some<Door[]>()
const shapes = some<Shape[]>()

test('narrows from its context', () => {
  const shut = doors.filter(guard('shut'))
  const found = doors.find(guard(['shut', 'ajar']))
  const circles = shapes.filter(guard('kind', 'circle'))
  const present = some<(Door | null)[]>().filter(guard('shut'))
  expectTypeOf(shut).toEqualTypeOf<Shut[]>()
  expectTypeOf(found).toEqualTypeOf<Shut | Ajar | undefined>()
  expectTypeOf(circles).toEqualTypeOf<Circle[]>()
  expectTypeOf(present).toEqualTypeOf<Shut[]>()
})

test('narrows when made by itself', () => {
  const isShut = guard('shut')
  const isCircle = guard('kind', 'circle')
  expectTypeOf(doors.filter(isShut)).toEqualTypeOf<Shut[]>()
  expectTypeOf(shapes.filter(isCircle)).toEqualTypeOf<Circle[]>()
  // @ts-expect-error: a shape needs its key
  shapes.filter(isShut)
})

test('narrows from an annotation', () => {
  const isShut: (door: Door) => door is Shut = guard('shut')
  expectTypeOf(doors.filter(isShut)).toEqualTypeOf<Shut[]>()
})

test('keeps a type parameter', () => {
  const values = <T>(loads: Load<T>[]) => loads.filter(guard('loaded')).map((load) => load.value)
  expectTypeOf(values(some<Load<Date>[]>())).toEqualTypeOf<Date[]>()
})

test('wrong tags and keys do not compile', () => {
  // @ts-expect-error: no such tag
  doors.filter(guard('shot'))
  // @ts-expect-error: needs its key
  shapes.filter(guard('circle'))
  // @ts-expect-error: no such key
  shapes.filter(guard('sort', 'circle'))
})
