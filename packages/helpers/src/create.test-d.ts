import { create } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Circle,
  type Door,
  type Http,
  type Load,
  type Open,
  type Parsed,
  type Result,
  type Shape,
  type Shut,
  some,
} from '../../../tests/support/unions.js'

const Doors = create<Door>()
const [door, doors] = some<[Door, Door[]]>()

test('has a guard for each tag', () => {
  if (Doors.isShut(door)) expectTypeOf(door).toEqualTypeOf<Shut>()
  else expectTypeOf(door).toEqualTypeOf<Open | Ajar>()
  expectTypeOf(doors.filter(Doors.isAjar)).toEqualTypeOf<Ajar[]>()
  // @ts-expect-error: no such tag
  Doors.isShot
  // @ts-expect-error: another union
  Doors.isShut(some<Shape>())
})

test('guard names', () => {
  type GuardsOf<T> = Extract<keyof T, `is${string}`>
  const named = create<{ type: 'aType' | 'not-found' | 'SAVE' | 'µs' }>()
  const http = create<Http, 'status'>('status')
  const parsed = create<Parsed, 'success'>('success')
  expectTypeOf<GuardsOf<typeof named>>().toEqualTypeOf<'isAType' | 'isNot-found' | 'isSAVE'>()
  expectTypeOf<GuardsOf<typeof http>>().toEqualTypeOf<'is200' | 'is404' | 'is-1'>()
  expectTypeOf<GuardsOf<typeof parsed>>().toEqualTypeOf<'isTrue' | 'isFalse'>()
})

test('methods have the types of the standalone functions', () => {
  const { when, match, fold, map, transform, filter, filterBy, partition, getType } = Doors
  expectTypeOf(when(door, { shut: (d) => d.locked, _: (rest) => rest })).toEqualTypeOf<
    boolean | Open | Ajar
  >()
  expectTypeOf(match).toEqualTypeOf(when)
  expectTypeOf(fold(door, { shut: (d) => d.locked }, (rest) => rest)).toEqualTypeOf<
    boolean | Open | Ajar
  >()
  expectTypeOf(map(door, { shut: () => ({ type: 'shut', locked: true }) })).toEqualTypeOf<Door>()
  expectTypeOf(transform(door, { shut: () => ({ type: 'open' }) })).toEqualTypeOf<Door>()
  expectTypeOf(filter(doors, ['shut', 'ajar'])).toEqualTypeOf<(Shut | Ajar)[]>()
  expectTypeOf(filterBy(doors, { shut: (d) => d.locked })).toEqualTypeOf<Shut[]>()
  expectTypeOf(partition(doors)).toEqualTypeOf<{ open?: Open[]; shut?: Shut[]; ajar?: Ajar[] }>()
  expectTypeOf(getType(door)).toEqualTypeOf<'open' | 'shut' | 'ajar'>()
})

test('methods reject what the standalone functions do', () => {
  // @ts-expect-error: ajar is missing
  Doors.when(door, { open: () => 1, shut: (d) => d.locked })
  // @ts-expect-error: ajar would reach _
  Doors.when(door, { open: () => 1, shut: () => 1, _: (_unknown: never) => 0 })
  // @ts-expect-error: stray
  Doors.when(door, { shot: () => 1, _: () => 0 })
  // @ts-expect-error: stray
  Doors.fold(door, { open: () => 1, shot: () => 1 }, () => 0)
  // @ts-expect-error: stray
  Doors.map(door, { open: (d) => d, shot: () => door })
  // @ts-expect-error: stray
  Doors.transform(door, { open: (d) => d, shot: () => door })
  // @ts-expect-error: stray
  Doors.filterBy(doors, { open: () => true, shot: () => true })
  // @ts-expect-error: another variant
  Doors.map(door, { shut: () => ({ type: 'open' }) })
})

test('methods are typed by the bound union, not the argument', () => {
  const narrowed: Door = { type: 'open' }
  const next: Door = Doors.when(narrowed, {
    open: () => ({ type: 'ajar', angle: 1 }),
    shut: (d) => d,
    ajar: (d) => d,
  })
  expectTypeOf(Doors.isShut(narrowed)).toEqualTypeOf<boolean>()
  expectTypeOf(Doors.transform(next, { shut: (d) => d })).toEqualTypeOf<Door>()
})

test('a union of any serves generic functions, and its guards keep T', () => {
  // biome-ignore lint/suspicious/noExplicitAny: this is the use under test
  const Loads = create<Load<any>>()
  const value = <T>(load: Load<T>) => (Loads.isLoaded(load) ? load.value : null)
  const start = <T>(load: Load<T>): Load<T> =>
    Loads.when(load, { idle: () => ({ type: 'loading' }), _: () => load })
  expectTypeOf(value(start(some<Load<Date>>()))).toEqualTypeOf<Date | null>()
})

test('constructor', () => {
  expectTypeOf(Doors.constructor('shut')({ locked: true })).toEqualTypeOf<Shut>()
  expectTypeOf(Doors.constructor('open')({})).toEqualTypeOf<Open>()
  expectTypeOf(
    create<Shape, 'kind'>('kind').constructor('circle')({ radius: 1 }),
  ).toEqualTypeOf<Circle>()
  expectTypeOf(
    create<Result<1, 2>, 'tag'>('tag').constructor('ok')({ data: 1 }).tag,
  ).toEqualTypeOf<'ok'>()
  // @ts-expect-error: locked is required
  Doors.constructor('shut')({})
  // @ts-expect-error: the tag would go under type
  create<Result<1, 2>>().constructor('ok')
})

test('asks for the key', () => {
  expectTypeOf(create<Result<1, 2>>().getType(some<Result<1, 2>>())).toEqualTypeOf<'ok' | 'err'>()
  // @ts-expect-error: needs its key
  create<Shape>()
  // @ts-expect-error: the key is needed at run time too
  create<Shape, 'kind'>()
})
