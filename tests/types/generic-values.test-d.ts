// Values whose own type is generic. `generics.test-d.ts` has unions with generic payloads.
import { exclude, filter, partition, split } from '@unions/array'
import { match, none, type TagKey, type TagOf, type VariantOf } from '@unions/core'
import { assertIs, guard, is } from '@unions/guards'
import { create, fold, oneOf, when } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Door,
  type Http,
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
  const first = <T extends TagOf<Door>>(doors: Door[], tag: T): Door | undefined =>
    filter(doors, tag)[0] ?? exclude(doors, tag)[0]
  const widen = <T extends TagOf<Door>>(door: VariantOf<Door, T>): Door => door
  const test = <T extends TagOf<Door>>(door: Door, tag: T) => (is(door, tag) ? door : null)
  expectTypeOf(group(some<Door[]>(), 'type').shut).toEqualTypeOf<Shut[] | undefined>()
  expectTypeOf(first([widen<'open'>({ type: 'open' })], 'open')).toEqualTypeOf<Door | undefined>()
  expectTypeOf(test(some<Door>(), 'shut')).toEqualTypeOf<Shut | null>()
})

test('a Record is no promise of a handler', () => {
  const table = some<Record<string, () => number>>()
  const open = <Message extends { type: string }>(message: Message) => when(message, table)
  const safe = <Given extends Door>(door: Given) =>
    when(door, some<typeof table & { _: () => number }>())
  expectTypeOf([open({ type: 'any' }), safe(some<Door>())]).toEqualTypeOf<number[]>()
  // @ts-expect-error: a door's tag may be missing
  ;<Given extends Door>(door: Given) => when(door, table)
  // @ts-expect-error: a result's tag may be missing
  ;<Given extends { tag: 'ok' | 'err' }>(result: Given) => match(result, table)
})
