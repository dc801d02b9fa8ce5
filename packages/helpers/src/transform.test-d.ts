import { transform } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, type Load, type Shape, some } from '../../../tests/support/unions.js'

const door = some<Door>()

test('a handler returns any member', () => {
  expectTypeOf(
    transform(door, {
      open: () => ({ type: 'shut', locked: false }),
      shut: (d) => (d.locked ? d : { type: 'open' }),
    }),
  ).toEqualTypeOf<Door>()
  expectTypeOf(
    transform(some<Shape>(), 'kind', { circle: (c) => ({ kind: 'square', side: c.radius }) }),
  ).toEqualTypeOf<Shape>()
})

test('keeps a type parameter', () => {
  const finish = <T>(load: Load<T>, value: T) =>
    transform(load, { loading: () => ({ type: 'loaded', value }) })
  expectTypeOf(finish(some<Load<Date>>(), new Date())).toEqualTypeOf<Load<Date>>()
})

test('wrong tables do not compile', () => {
  // @ts-expect-error: not a member
  transform(door, { shut: () => ({ type: 'gone' }) })
  // @ts-expect-error: stray
  transform(door, { shut: (d) => d, shot: () => door })
  // @ts-expect-error: needs its key
  transform(some<Shape>(), {})
})
