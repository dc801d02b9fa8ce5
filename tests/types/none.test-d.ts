import type { Value } from '@bufbuild/protobuf/wkt'
import { count, exclude, filter, filterBy, partition, split } from '@unions/array'
import { type Handlers, match, tagOf } from '@unions/core'
import { assertIs, guard, is } from '@unions/guards'
import { create, fold, map, matcher, none, transform, when, whenPair } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Door,
  type Load,
  type Open,
  type Result,
  type Shut,
  some,
} from '../support/unions.js'

const doors = some<(Door | null)[]>()
const door = some<Door[]>().at(0)

test("an array's .at(0)", () => {
  expectTypeOf(
    when(door, { shut: (d) => d.locked, _: (d) => d, [none]: (d) => [d] }),
  ).toEqualTypeOf<boolean | Open | Ajar | undefined[]>()
  // @ts-expect-error: _ does not take undefined
  when(door, { _: () => 0 })
  // @ts-expect-error: ajar is missing
  when(door, { open: () => 0, shut: () => 0, [none]: () => 0 })
  // @ts-expect-error: may handle nothing
  when(door, { _: () => 0, [none]: some<(() => 0) | undefined>() })
})

test('a protobuf-es oneof', () => {
  const { kind } = some<Value>()
  expectTypeOf(
    when(kind, 'case', {
      numberValue: (k) => k.value,
      stringValue: (k) => k.value,
      _: () => null,
      [none]: (unset) => [unset.case],
    }),
  ).toEqualTypeOf<number | string | null | undefined[]>()
  expectTypeOf(is(kind, 'case', 'boolValue') && kind.value).toEqualTypeOf<boolean>()
  // @ts-expect-error: may be unset
  when(kind, 'case', { _: () => null })
})

test("GraphQL's optional __typename", () => {
  const node = some<{ __typename?: 'User'; name: string } | { __typename?: 'Bot'; model: number }>()
  expectTypeOf(
    when(node, '__typename', {
      User: (u) => u.name,
      Bot: (b) => b.model,
      [none]: (n) => ['name' in n],
    }),
  ).toEqualTypeOf<string | number | boolean[]>()
  expectTypeOf(filter([node], '__typename', 'User').at(0)?.name).toEqualTypeOf<string | undefined>()
  // A user that lacks its name for a type is among the others.
  expectTypeOf<{ name: string }>().toExtend<ReturnType<typeof others>[number]>()
  const others = () => exclude([node], '__typename', 'User')
  if (!is(node, '__typename', 'User')) expectTypeOf<{ name: string }>().toExtend<typeof node>()
})

test('IteratorResult', () => {
  const step = some<IteratorResult<number, string>>()
  expectTypeOf(
    when(step, 'done', { true: (s) => s.value, false: (s) => s.value, [none]: (s) => [s.value] }),
  ).toEqualTypeOf<string | number | number[]>()
  // @ts-expect-error: done may be absent
  when(step, 'done', { false: () => 1, true: () => 2 })
})

test('an optional default key, unless the other could be read in its place', () => {
  expectTypeOf(when(some<{ type?: 'a' }>(), { a: (a) => a.type, [none]: () => 0 })).toEqualTypeOf<
    'a' | number
  >()
  // @ts-expect-error: tag would be read
  when(some<{ type?: 'a'; tag: 'b' }>(), { _: () => 0, [none]: () => 0 })
})

test('every table takes it', () => {
  const Doors = create<Door | undefined>()
  const table: Handlers<Result<1, 2> | null, number> = { _: (r) => r.data, [none]: () => 0 }
  expectTypeOf([
    match(some<Result<number, string> | null>(), { ok: (n) => n, err: () => 0, [none]: () => 0 }),
    match(some<Result<1, 2> | null>(), table),
    fold(door, { [none]: () => 0 }, (d) => d.type.length),
    ...doors.map(matcher({ _: (d) => d.type.length, [none]: () => 0 })),
    matcher<Door | undefined, number>({ _: (d) => d.type.length, [none]: () => 0 })(door),
    Doors.when(door, { _: (d) => d.type.length, [none]: () => 0 }),
    Doors.isAjar(door) ? door.angle : 0,
  ]).toEqualTypeOf<number[]>()
  expectTypeOf(map(door, { [none]: (d) => d })).toEqualTypeOf<Door | undefined>()
  expectTypeOf(transform(door, { [none]: () => ({ type: 'open' }) })).toEqualTypeOf<
    Door | undefined
  >()
  expectTypeOf(filterBy(doors, { shut: () => true, [none]: () => true })).toEqualTypeOf<
    (Shut | null)[]
  >()
  const value = <T>(load?: Load<T>) =>
    when(load, { loaded: (l) => l.value, _: () => null, [none]: () => null })
  expectTypeOf(value(some<Load<Date>>())).toEqualTypeOf<Date | null>()
})

test('every table needs it', () => {
  const Doors = create<Door | undefined>()
  // @ts-expect-error: may be null
  match(some<Result<1, 2> | null>(), { _: () => 0 })
  // @ts-expect-error: may be undefined
  fold(door, {}, () => 0)
  // @ts-expect-error: may be undefined
  map(door, {})
  // @ts-expect-error: may be undefined
  transform(door, 'type', {})
  // @ts-expect-error: may be null
  filterBy(doors, { _: () => true })
  // @ts-expect-error: may be null
  doors.map(matcher({ _: () => 0 }))
  // @ts-expect-error: may be null
  matcher<Door | null, number>({ _: () => 0 })
  // @ts-expect-error: may be undefined
  Doors.transform(door, {})
})

test('it is optional where every value has a tag', () => {
  expectTypeOf(when(some<Door>(), { _: () => 0, [none]: () => null })).toEqualTypeOf<
    number | null
  >()
  expectTypeOf(matcher<Door, number>({ _: () => 0, [none]: () => 1 })).returns.toBeNumber()
})

test('to guards and filters, a value with no tag is not found', () => {
  expectTypeOf(split(doors, 'shut')).toEqualTypeOf<[Shut[], (Open | Ajar | null)[]]>()
  expectTypeOf(doors.filter(guard('shut'))).toEqualTypeOf<Shut[]>()
  expectTypeOf(tagOf(door)).toEqualTypeOf<Door['type'] | undefined>()
  const { kind } = some<Value>()
  assertIs(kind, 'case', 'stringValue')
  expectTypeOf(kind.value).toEqualTypeOf<string>()
})

test('what would throw for such a value does not take it', () => {
  // @ts-expect-error: may be null
  partition(doors)
  // @ts-expect-error: may be null
  count(doors, 'type')
  // @ts-expect-error: may be undefined
  whenPair(door, some<Door>(), { _: () => 0 })
  // @ts-expect-error: may be undefined
  create<Door | undefined>().partition([door])
})
