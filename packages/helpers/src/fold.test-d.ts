import { fold } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Door,
  type Http,
  type Load,
  type Open,
  type Shape,
  some,
} from '../../../tests/support/unions.js'

const door = some<Door>()

test('otherwise gets the narrowed rest', () => {
  expectTypeOf(fold(door, { shut: (d) => d.locked }, (rest) => rest)).toEqualTypeOf<
    boolean | Open | Ajar
  >()
  expectTypeOf(fold(door, {}, (rest) => rest)).toEqualTypeOf<Door>()
  expectTypeOf(fold(some<Http>(), 'status', { 200: (r) => r.body }, (r) => r.status)).toEqualTypeOf<
    string | 404 | -1
  >()
})

test('a declared return type reaches every function, in a generic one too', () => {
  const retry = <T>(load: Load<T>): Load<T> =>
    fold(load, { loading: () => ({ type: 'idle' }), loaded: (l) => l }, () => ({ type: 'loading' }))
  const valueOr = <T>(load: Load<T>, or: T) => fold(load, { loaded: (l) => l.value }, () => or)
  expectTypeOf(retry(some<Load<Date>>())).toEqualTypeOf<Load<Date>>()
  expectTypeOf(valueOr(some<Load<Date>>(), new Date())).toEqualTypeOf<Date>()
})

test('async handlers', () => {
  expectTypeOf(
    fold(door, { ajar: async (d) => d.angle }, () => null),
  ).toEqualTypeOf<Promise<number> | null>()
})

test('wrong tables do not compile', () => {
  // @ts-expect-error: stray
  fold(door, { shut: () => 1, shot: () => 1 }, () => 0)
  // @ts-expect-error: two fallbacks
  fold(door, { _: () => 1 }, () => 0)
  // @ts-expect-error: ajar would reach otherwise
  fold(door, { open: () => 1, shut: () => 1 }, (_unknown: never) => 0)
  // @ts-expect-error: needs its key
  fold(some<Shape>(), {}, () => 0)
})
