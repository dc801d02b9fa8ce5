import { matcher } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Door,
  type Load,
  type Open,
  type Shape,
  some,
} from '../../../tests/support/unions.js'

const doors = some<Door[]>()

test('is typed from its context', () => {
  const all = doors.map(matcher({ open: () => null, shut: (d) => d.locked, ajar: (d) => d.angle }))
  const rest = doors.map(matcher({ shut: () => null, _: (d) => d }))
  const sizes = some<Shape[]>().map(
    matcher('kind', { circle: (c) => c.radius, square: (s) => [s.side] }),
  )
  expectTypeOf(all).toEqualTypeOf<(null | boolean | number)[]>()
  expectTypeOf(rest).toEqualTypeOf<(null | Open | Ajar)[]>()
  expectTypeOf(sizes).toEqualTypeOf<(number | number[])[]>()
})

test('is typed from an annotation, which reaches the handlers', () => {
  const close: (door: Door) => Door = matcher({
    open: () => ({ type: 'shut', locked: false }),
    _: (d) => d,
  })
  expectTypeOf(doors.map(close)).toEqualTypeOf<Door[]>()
})

test('is typed from type arguments', () => {
  expectTypeOf(
    matcher<Door, number>({ ajar: (d) => d.angle, _: (d) => d.type.length }),
  ).toEqualTypeOf<(value: Door) => number>()
  expectTypeOf(
    matcher<Door>({ open: () => 1, shut: (d) => d.locked, ajar: () => 3 }),
  ).toEqualTypeOf<(value: Door) => unknown>()
  expectTypeOf(
    matcher<Shape, 'kind', number>('kind', { circle: (c) => c.radius, square: (s) => s.side }),
  ).toEqualTypeOf<(value: Shape) => number>()
})

test('keeps a type parameter', () => {
  const values = <T>(loads: Load<T>[]) =>
    loads.map(matcher({ loaded: (load) => load.value, _: () => null }))
  expectTypeOf(values(some<Load<Date>[]>())).toEqualTypeOf<(Date | null)[]>()
})

test('wrong tables do not compile', () => {
  // @ts-expect-error: ajar is missing
  doors.map(matcher({ open: () => 1, shut: () => 2 }))
  // @ts-expect-error: ajar is missing
  matcher<Door, number>({ open: () => 1, shut: () => 2 })
  // @ts-expect-error: stray
  doors.map(matcher({ shot: () => 1, _: () => 2 }))
  // @ts-expect-error: stray
  matcher<Door, number>({ shot: () => 1, _: () => 2 })
  // @ts-expect-error: no union
  matcher({ _: () => 1 })
  // @ts-expect-error: needs its key
  some<Shape[]>().map(matcher({ _: () => 1 }))
})
