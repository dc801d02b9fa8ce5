// What a call returns, and how its context and its handlers bear on that.
import { filterBy } from '@unions/array'
import { match, type Venum, venum } from '@unions/core'
import { create, fold, matcher, oneOf, transform, when, whenPair, whenValue } from '@unions/helpers'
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

const [door, doors, result] = some<[Door, Door[], Result<number, string>]>()
const Doors = create<Door>()

test('?? and || supply what a handler leaves out', () => {
  const angles: number[] = [
    when(door, { ajar: (d) => d.angle, _: () => undefined }) ?? 0,
    when(door, 'type', { ajar: (d) => d.angle, _: () => null }) || 0,
    match(result, { ok: (n) => n, err: () => undefined }) ?? 0,
    fold(door, { ajar: (d) => d.angle }, () => undefined) ?? 0,
    whenValue(door.type, { ajar: () => 1, _: () => undefined }) ?? 0,
    whenPair(door, door, { ajar: { _: (d) => d.angle }, _: () => undefined }) ?? 0,
    when(door, { ...oneOf(door, ['open', 'shut'], () => undefined), ajar: (d) => d.angle }) ?? 0,
    Doors.when(door, { ajar: (d) => d.angle, _: () => undefined }) ?? 0,
    Doors.fold(door, { ajar: (d) => d.angle }, () => undefined) ?? 0,
    // biome-ignore lint/style/noNonNullAssertion: this is the use under test
    when(door, { ajar: (d) => d.angle, _: () => undefined })!,
    when(door, { ajar: (d) => d.angle, _: (d) => d.type }) as number,
  ]
  expectTypeOf(angles).toEqualTypeOf<number[]>()
})

test('a spread, an async callback and a predicate do not bind the handlers', () => {
  const form = some<{ angle: number; locked: boolean }>()
  const patched: typeof form = {
    ...form,
    ...when(door, {
      ajar: ({ angle }) => ({ angle }),
      shut: ({ locked }) => ({ locked }),
      open: () => null,
    }),
  }
  const jobs: Promise<number>[] = doors.map(async (d) =>
    when(d, { ajar: (a) => a.angle, _: () => 0 }),
  )
  expectTypeOf([patched.angle, jobs.length]).toEqualTypeOf<number[]>()
  expectTypeOf(
    doors.filter((d) => when(d, { ajar: (a) => a.angle, _: (a) => a.type })),
  ).toEqualTypeOf<Door[]>()
  expectTypeOf(doors.filter(matcher({ ajar: (a) => a.angle, _: (a) => a.type }))).toEqualTypeOf<
    Door[]
  >()
})

test('a wrong result is still an error', () => {
  // @ts-expect-error: may be undefined
  some<number[]>().push(when(door, { ajar: (d) => d.angle, _: () => undefined }))
  // @ts-expect-error: not a number
  some<((door: Door) => number)[]>().push(matcher({ _: () => '' }))
  // @ts-expect-error: not a number
  matcher<Door, number>({ _: () => '' })
})

test('a handler may be generic, or come from a generic function', () => {
  const ok = <T>(value: T): Result<T, string> => venum('ok', value)
  const list = <T>(value: T) => [value]
  const once = <A, R>(run: (a: A) => R) => run
  const required = (option: Venum<{ some: number; none: undefined }>): Result<number, string> =>
    match(option, { some: ok, none: () => venum('err', 'absent') })
  expectTypeOf(required).returns.toEqualTypeOf<Result<number, string>>()
  expectTypeOf(when(door, { ajar: list, _: () => null })).toEqualTypeOf<Ajar[] | null>()
  expectTypeOf([
    when(door, { ajar: once((d) => d.angle), _: () => 0 }),
    when(door, 'type', { ajar: once((d) => d.angle), _: () => 0 }),
    fold(door, { ajar: once((d) => d.angle) }, () => 0),
    whenValue(door.type, { ajar: once((type) => type.length), _: () => 0 }),
    Doors.when(door, { ajar: once((d) => d.angle), _: () => 0 }),
    filterBy(doors, { shut: once((d) => d.locked) }).length,
  ]).toEqualTypeOf<number[]>()
  const toggled = transform(door, { shut: once((d) => ({ ...d, locked: !d.locked })) })
  expectTypeOf(toggled).toEqualTypeOf<Door>()
})

test('an empty array merges with the other results', () => {
  expectTypeOf(when(door, { open: () => [5], _: () => [] })).toEqualTypeOf<number[]>()
  expectTypeOf(match(result, { ok: (n) => [n], err: () => [] })).toEqualTypeOf<number[]>()
  expectTypeOf(fold(door, { open: () => [5], shut: () => null }, () => [])).toEqualTypeOf<
    number[] | null
  >()
  expectTypeOf(whenPair(door, door, { open: { _: () => [5] }, _: () => [] })).toEqualTypeOf<
    number[]
  >()
  const values = <T>(load: Load<T>) => when(load, { loaded: (l) => [l.value], _: () => [] })
  expectTypeOf(values(some<Load<Date>>())).toEqualTypeOf<Date[]>()
})

test('other results stay apart', () => {
  const sized = when(door, { open: () => ({ w: 1 }), _: () => ({ w: 1, h: 2 }) })
  expectTypeOf('h' in sized ? sized.h : 0).toEqualTypeOf<number>()
  expectTypeOf(when(door, { open: () => [], _: () => null })).toEqualTypeOf<never[] | null>()
})

test('a oneOf whose tags are only possible adds its result, and covers nothing', () => {
  const tags = some<('shut' | 'ajar')[]>()
  expectTypeOf(when(door, { ...oneOf(door, tags, () => 'text'), _: (d) => d })).toEqualTypeOf<
    string | Door
  >()
  expectTypeOf(filterBy(doors, { ...oneOf(door, tags, () => true) })).toEqualTypeOf<
    (Shut | Ajar)[]
  >()
  expectTypeOf(
    Doors.filterBy(doors, { ...oneOf(door, tags, () => true), open: () => true }),
  ).toEqualTypeOf<Door[]>()
  // @ts-expect-error: not a door
  transform(door, { ...oneOf(door, tags, () => 'text') })
  const action = some<{ type: string }>()
  expectTypeOf(
    when(action, { ...oneOf(action, ['a', 'b'], () => 'text'), _: () => 0 }),
  ).toEqualTypeOf<string | number>()
})

test('two oneOfs may not share a tag', () => {
  const [a, b] = [oneOf(door, ['open'], (d) => d), oneOf(door, ['shut', 'ajar'], () => 2)]
  expectTypeOf(when(door, { ...a, ...b })).toEqualTypeOf<Open | number>()
  // @ts-expect-error: shut is in both
  when(door, { ...oneOf(door, ['open', 'shut'], () => 1), ...b })
  // @ts-expect-error: shut is in both
  when(door, { ...a, ...oneOf(door, ['shut'], () => 2), ...b })
  // @ts-expect-error: shut is in both
  whenValue(door.type, {
    ...oneOf(door.type, ['open', 'shut'], () => 1),
    ...oneOf(door.type, ['shut', 'ajar'], () => 1),
  })
})

test('two oneOfs in a ternary do not overlap, as only one is spread', () => {
  const [one, text] = [
    oneOf(door, ['open', 'shut'], () => 1),
    oneOf(door, ['open', 'shut'], () => 'off'),
  ]
  const [on, ajar] = [some<boolean>(), oneOf(door, ['ajar'], () => null)]
  expectTypeOf(when(door, { ...(on ? one : text), ...ajar })).toEqualTypeOf<
    number | string | null
  >()
  // @ts-expect-error: ajar is in both, on one side
  when(door, { ...(on ? one : oneOf(door, ['open', 'shut', 'ajar'], () => 2)), ...ajar })
})

test('in a row of whenPair, oneOf takes the second value', () => {
  expectTypeOf(
    whenPair(result, door, {
      ok: { ...oneOf(door, ['open', 'shut'], (d) => d.type) },
      _: () => null,
    }),
  ).toEqualTypeOf<'open' | 'shut' | null>()
})

test('an expected literal is kept where the tags cannot be listed', () => {
  type Tone = 'good' | 'bad'
  const [word, code] = some<[string, number]>()
  const tones: Tone[] = [
    whenValue(word, { yes: () => 'good', _: () => 'bad' }),
    whenValue(code, { 200: () => 'good', _: () => 'bad' }),
    whenValue(some<string & { brand: 'word' }>(), { yes: () => 'good', _: () => 'bad' }),
    when(some<{ type: `ok-${string}` }>(), { 'ok-now': () => 'good', _: () => 'bad' }),
    match(some<{ tag: string }>(), { ok: () => 'good', _: () => 'bad' }),
  ]
  // @ts-expect-error: not a tone
  tones.push(whenValue(word, { yes: () => 'fine', _: () => 'bad' }))
})
