import { anything, fits, not, typeOf } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Door,
  type Load,
  type Open,
  type Shut,
  some,
} from '../../../tests/support/unions.js'

test('narrows in both branches', () => {
  const door = some<Door | null>()
  if (fits(door, { type: 'shut' })) expectTypeOf(door).toEqualTypeOf<Shut>()
  else expectTypeOf(door).toEqualTypeOf<Open | Ajar | null>()
})

test('a failed test rules out only what is sure', () => {
  const [a, b, c] = some<[Door, Door, string | null]>()
  if (fits(a, { angle: (angle) => angle > 9 })) expectTypeOf(a.angle).toEqualTypeOf<number>()
  else expectTypeOf(a).toEqualTypeOf<Door>()
  if (fits(b, { locked: true })) expectTypeOf(b.locked).toEqualTypeOf<true>()
  else expectTypeOf(b).toEqualTypeOf<Door>()
  if (fits(c, (text) => text !== 'a' && Math.random() > 0.5))
    expectTypeOf(c).toEqualTypeOf<string | null>()
  else expectTypeOf(c).toEqualTypeOf<string | null>()
})

test('narrows unknown', () => {
  const input = some<unknown>()
  if (fits(input, { user: { name: typeOf('string') } }))
    expectTypeOf(input).toEqualTypeOf<{ user: { name: string } }>()
})

test('as a predicate, in a context and away from one', () => {
  const isShut = fits({ type: 'shut' })
  const [shut, present] = [
    some<Door[]>().filter(fits({ type: 'shut' })),
    some<(Door | null)[]>().filter(fits(not(null))),
  ]
  expectTypeOf(shut).toEqualTypeOf<Shut[]>()
  expectTypeOf(present).toEqualTypeOf<Door[]>()
  expectTypeOf(some<Door[]>().filter(isShut)).toEqualTypeOf<Shut[]>()
})

test('keeps a type parameter', () => {
  const value = <T>(load: Load<T>) => (fits(load, { value: anything }) ? load.value : null)
  expectTypeOf(value(some<Load<Date>>())).toEqualTypeOf<Date | null>()
})

test('a pattern that is wrong does not compile', () => {
  // @ts-expect-error: no such tag
  fits(some<Door>(), { type: 'shot' })
  // @ts-expect-error: no such key
  some<Door[]>().filter(fits({ type: 'shut', lockd: true }))
})
