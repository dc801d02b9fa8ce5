// Values whose own type is generic. `generics.test-d.ts` has unions with generic payloads.
import { count, exclude, filter, filterBy, partition, split } from '@unions/array'
import { type Handlers, match, none, type TagKey, type TagOf, type VariantOf } from '@unions/core'
import { assertIs, guard, is } from '@unions/guards'
import { create, fold, map, matcher, oneOf, transform, when, whenPair } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Card,
  type Door,
  type Http,
  type Input,
  type Instruction,
  type Open,
  type Parsed,
  type Result,
  type Shape,
  type Shut,
  some,
} from '../support/unions.js'

test('guards narrow in both branches', () => {
  const read = <D extends Door, S extends Shape, R extends Result<number, string>>(
    door: D,
    shape: S | null,
    result: R,
  ) => [
    is(door, 'ajar') ? door.angle : is(door, ['open']) ? 0 : Number(door.locked),
    is(shape, 'kind', 'circle') ? shape.radius : 0,
    is(result, 'ok') ? result.data : result.data.length,
    create<Door>().isAjar(door) ? door.angle : 0,
  ]
  expectTypeOf(read).returns.toEqualTypeOf<number[]>()
  const asserted = <D extends Door>(door: D): [D, boolean] => {
    assertIs(door, 'shut')
    return [door, door.locked]
  }
  expectTypeOf(asserted(some<Shut>())).toEqualTypeOf<[Shut, boolean]>()
})

test('tables', () => {
  const read = <D extends Door, H extends Http, P extends Parsed, R extends Result<number, string>>(
    door: D,
    http: H,
    parsed: P,
    result: R,
  ) => [
    when(door, { open: () => 0, shut: (d) => Number(d.locked), ajar: (d) => d.angle }),
    when(door, { ...oneOf(door, ['open', 'shut'], (d) => d.type.length), _: (d) => d.angle }),
    when(some<D | undefined>(), { ajar: (d) => d.angle, _: () => 0, [none]: () => 0 }),
    when(http, 'status', { 200: (r) => r.body.length, _: () => 0 }),
    when(parsed, 'success', { true: (p) => p.value, false: (p) => p.issue.length }),
    fold(door, { open: () => 0, shut: () => 0 }, (d) => d.angle),
    match(result, { ok: (n) => n + 1, err: (text) => text.length }),
  ]
  expectTypeOf(read).returns.toEqualTypeOf<number[]>()
  const same = <D extends Door>(door: D): D => when(door, { shut: (d) => d, _: (d) => d })
  expectTypeOf(same(some<Shut>())).toEqualTypeOf<Shut>()
})

test('a member that is generic, and this', () => {
  const id = <T extends { id: number }>(load: { type: 'busy' } | ({ type: 'done' } & T)) =>
    when(load, { busy: () => 0, done: (d) => d.id })
  class Tool {
    state: 'idle' | 'moving' = 'idle'
    speed() {
      return when(this, 'state', { idle: () => 0, moving: () => 1 })
    }
  }
  expectTypeOf([id({ type: 'busy' }), new Tool().speed()]).toEqualTypeOf<number[]>()
})

test('arrays', () => {
  const isAjar = guard('ajar')
  const read = <D extends Door>(doors: D[]) => [
    ...filter(doors, 'ajar').map((d) => d.angle),
    ...exclude(doors, 'type', ['open', 'shut']).map((d) => d.angle),
    ...split(doors, 'ajar')[0].map((d) => d.angle),
    ...doors.filter(isAjar).map((d) => d.angle),
  ]
  expectTypeOf(read).returns.toEqualTypeOf<number[]>()
})

test('grouping and counting', () => {
  const wide = <D extends Door>(doors: D[]): D[] =>
    (partition(doors).ajar ?? []).filter((door) => door.angle > 3)
  const locked = <D extends Door>(doors: D[]) => filterBy(doors, { shut: (door) => door.locked })
  const circles = <S extends Shape>(shapes: S[]) =>
    count(shapes, 'kind').circle ?? partition(shapes, 'kind').circle?.[0]?.radius
  const first = <D extends Door>(doors: D[]): D | undefined =>
    doors.filter(guard('ajar')).find((door) => door.angle > 3)
  expectTypeOf(wide(some<Ajar[]>())).toEqualTypeOf<Ajar[]>()
  expectTypeOf(locked(some<Door[]>())).toEqualTypeOf<Shut[]>()
  expectTypeOf(circles).returns.toEqualTypeOf<number | undefined>()
  expectTypeOf(first).returns.toEqualTypeOf<Door | undefined>()
})

test('map keeps the type, and transform gives the constraint', () => {
  const lock = <D extends Door>(door: D) => map(door, { shut: (d) => ({ ...d, locked: true }) })
  const open = <D extends Door>(door: D) => transform(door, { shut: () => ({ type: 'open' }) })
  expectTypeOf(lock(some<Shut & { id: 1 }>())).toEqualTypeOf<Shut & { id: 1 }>()
  expectTypeOf(open(some<Shut>())).toEqualTypeOf<Door>()
  // @ts-expect-error: a D may have more fields
  ;<D extends Door>(door: D) => map(door, { shut: () => some<Shut>() })
})

test('matcher and whenPair', () => {
  const shut = <D extends Door>(doors: D[]): (D | null)[] =>
    doors.map(matcher({ shut: (d) => (d.locked ? d : null), _: () => null }))
  const named = <D extends Door>(door: D) =>
    matcher<D, number>({ ajar: (d) => d.angle, _: () => 0 })(door)
  expectTypeOf(named).returns.toBeNumber()
  const pair = <D extends Door, S extends Shape>(door: D, shape: S): (D | S | number)[] => [
    whenPair(door, door, { ajar: { shut: (a, b) => (b.locked ? a : b) }, _: () => 0 }),
    whenPair(door, shape, 'kind', { ajar: { circle: (a, b) => a.angle * b.radius }, _: (a) => a }),
    whenPair(shape, 'kind', door, { circle: { ajar: (a, b) => a.radius * b.angle }, _: (a) => a }),
    whenPair(shape, 'kind', shape, 'kind', { circle: { _: (a) => a.radius }, _: (_, b) => b }),
  ]
  expectTypeOf(shut(some<Shut[]>())).toEqualTypeOf<(Shut | null)[]>()
  expectTypeOf(pair(some<Open>(), some<Shape>())).toEqualTypeOf<(Open | Shape | number)[]>()
})

test('an expected result keeps its literals', () => {
  const name = <D extends Door>(door: D): ('a' | 'b')[] => [
    when(door, { shut: () => 'a', _: () => 'b' }),
    fold(door, { shut: () => 'a' }, () => 'b'),
    when(door, { open: () => 'a', ...oneOf(door, ['shut', 'ajar'], () => 'b') }),
  ]
  const later = async <R extends Result<1, 2>>(result: R): Promise<'a' | 'b'> =>
    match(result, { ok: async () => 'a', err: async () => 'b' })
  expectTypeOf(name).returns.toEqualTypeOf<('a' | 'b')[]>()
  expectTypeOf(later).returns.resolves.toEqualTypeOf<'a' | 'b'>()
})

test('enums may be written as literals, and a member may have several tags', () => {
  const read = <C extends Card, I extends Instruction, K extends Input>(
    card: C,
    step: I,
    key: K,
  ) => [
    when(card, { hearts: (c) => c.love, _: (c) => c.dig }),
    is(card, 'hearts') ? card.love : card.dig,
    when(step, { 0: (s) => s.by, 1: () => 0 }),
    when(key, { down: () => 0, blur: () => 0, _: (k) => ({ up: 1 })[k.type] }),
    when(key, { down: () => 0, up: () => 0, blur: () => 0, _: (_unknown: never) => 0 }),
    ...exclude([key], ['down', 'blur']).map((k) => ({ up: 1 })[k.type]),
  ]
  expectTypeOf(read).returns.toEqualTypeOf<number[]>()
})

test('with no annotation, callers get their own members', () => {
  const sort = <D extends Door>(door: D) => when(door, { shut: (d) => [d], _: (rest) => rest })
  const unwrap = <R extends { tag: string; data: unknown }>(result: R) =>
    match(result, { ok: (data) => data, _: (rest) => rest })
  expectTypeOf(sort(some<Open | Shut>())).toEqualTypeOf<Shut[] | Open>()
  expectTypeOf(unwrap(some<Result<number, string>>())).toEqualTypeOf<
    number | VariantOf<Result<number, string>, 'err'>
  >()
})

test('a generic result, a stored table, and open-ended groups', () => {
  const rest = <D extends Door>(door: D): D | undefined =>
    fold(door, { open: () => undefined }, (d) => d)
  const stored = <R extends Result<1, 2>>(result: R) =>
    match(result, some<Handlers<Result<1, 2>, string>>())
  const grouped = <A extends { type: string }>(actions: A[]) => partition(actions)
  expectTypeOf(rest(some<Shut>())).toEqualTypeOf<Shut | undefined>()
  expectTypeOf(stored).returns.toBeString()
  expectTypeOf(grouped(some<Door[]>()).shut).toEqualTypeOf<Shut[] | undefined>()
})

test('mistakes do not compile', () => {
  const mistakes = <D extends Door, S extends Shape>(door: D, shape: S) => {
    // @ts-expect-error: no such tag
    is(door, 'shot')
    // @ts-expect-error: no such tag
    filter([door], ['shut', 'shot'])
    // @ts-expect-error: needs its key
    is(shape, 'circle')
    // @ts-expect-error: ajar is missing
    when(door, { open: () => 1, shut: () => 2 })
    // @ts-expect-error: stray
    when(door, { shot: () => 1, _: () => 2 })
    // @ts-expect-error: may be undefined
    when(some<D | undefined>(), { _: () => 2 })
  }
  expectTypeOf(mistakes).returns.toBeVoid()
})

test('a union, a key and a tag can be passed on', () => {
  const group = <U, K extends TagKey<U>>(values: U[], key: K) => partition(values, key)
  const only = <U, K extends TagKey<U>, const T extends TagOf<U, K>>(
    values: U[],
    key: K,
    tag: T,
  ): VariantOf<U, T, K>[] => filter(values, key, tag)
  const first = <T extends TagOf<Door>>(doors: Door[], tag: T): Door | undefined =>
    filter(doors, tag)[0] ?? exclude(doors, tag)[0]
  const widen = <T extends TagOf<Door>>(door: VariantOf<Door, T>): Door => door
  const test = <T extends TagOf<Door>>(door: Door, tag: T) => (is(door, tag) ? door : null)
  expectTypeOf(group(some<Door[]>(), 'type').shut).toEqualTypeOf<Shut[] | undefined>()
  expectTypeOf(only(some<Door[]>(), 'type', 'shut')).toEqualTypeOf<Shut[]>()
  expectTypeOf(first([widen<'open'>({ type: 'open' })], 'open')).toEqualTypeOf<Door | undefined>()
  expectTypeOf(test(some<Door>(), 'shut')).toEqualTypeOf<Shut | null>()
})

test('a Record is no promise of a handler', () => {
  const table = some<Record<string, () => number>>()
  const safe = <Message extends { type: string }>(message: Message) =>
    when(message, some<typeof table & { _: () => number }>())
  expectTypeOf(safe({ type: 'any' })).toBeNumber()
  // @ts-expect-error: a door's tag may be missing
  ;<Given extends Door>(door: Given) => when(door, table)
  // @ts-expect-error: a result's tag may be missing
  ;<Given extends { tag: 'ok' | 'err' }>(result: Given) => match(result, table)
})
