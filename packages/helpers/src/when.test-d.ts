import { type WhenHandlers, when } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Blur,
  type Card,
  type Door,
  type Http,
  type Input,
  type Instruction,
  type Load,
  type Mixed,
  type Odd,
  Op,
  type Open,
  type Parsed,
  type Press,
  type Result,
  type Shape,
  Suit,
  some,
} from '../../../tests/support/unions.js'

const door = some<Door>()

test('handlers get the whole variant, and the result is the union of theirs', () => {
  expectTypeOf(
    when(door, { open: (d) => d, shut: (d) => d.locked, ajar: (d) => d.angle }),
  ).toEqualTypeOf<Open | boolean | number>()
  expectTypeOf(when(some<Result<1, 2>>(), { ok: (r) => r.data, err: (r) => r.tag })).toEqualTypeOf<
    1 | 'err'
  >()
  expectTypeOf(
    when(some<Shape>(), 'kind', { circle: (c) => c.radius, square: () => null }),
  ).toEqualTypeOf<number | null>()
})

test('_ gets the narrowed rest, wherever it stands', () => {
  expectTypeOf(when(door, { _: (rest) => rest, shut: () => null })).toEqualTypeOf<
    Open | Ajar | null
  >()
  expectTypeOf(when(some<Input>(), { down: (p) => p.type, _: (rest) => rest })).toEqualTypeOf<
    'down' | (Press & { type: 'up' }) | Blur
  >()
})

test('number, boolean and enum tags', () => {
  expectTypeOf(
    when(some<Http>(), 'status', { 200: (r) => r.body, 404: () => null, [-1]: (r) => r.cause }),
  ).toEqualTypeOf<string | null | Error>()
  expectTypeOf(
    when(some<Http>(), 'status', { '200': () => null, _: (r) => r.status }),
  ).toEqualTypeOf<null | 404 | -1>()
  expectTypeOf(
    when(some<Parsed>(), 'success', { true: (p) => p.value, false: (p) => p.issue }),
  ).toEqualTypeOf<number | string>()
  expectTypeOf(
    when(some<Instruction>(), { [Op.Add]: (i) => i.by, [Op.Negate]: () => null }),
  ).toEqualTypeOf<number | null>()
  expectTypeOf(when(some<Card>(), { [Suit.Hearts]: () => null, _: (c) => c.dig })).toEqualTypeOf<
    number | null
  >()
  // @ts-expect-error: false is missing
  when(some<Parsed>(), 'success', { true: () => 1 })
  // @ts-expect-error: Negate is missing
  when(some<Instruction>(), { [Op.Add]: () => 1 })
})

test('tags that Object also has, and the tag _', () => {
  expectTypeOf(when(some<Odd>(), { '': () => null, _: (rest) => rest.type })).toEqualTypeOf<
    null | 'constructor' | 'toString' | '_'
  >()
  expectTypeOf(
    when(some<Odd>(), {
      constructor: (c) => c.n,
      toString: () => '',
      '': () => 1,
      _: (rest) => [rest.type],
    }),
  ).toEqualTypeOf<number | string | '_'[]>()
  // @ts-expect-error: an inherited toString is no handler
  when(some<Exclude<Odd, { type: '_' }>>(), { constructor: () => 1, '': () => 1 })
})

test('a tag that is any string needs _', () => {
  const action = some<{ type: string; meta: number }>()
  expectTypeOf(when(action, { reset: (a) => a.meta, _: () => null })).toEqualTypeOf<number | null>()
  // @ts-expect-error: other strings are left
  when(action, { reset: () => 0 })
})

test('a value typed any takes any table with _', () => {
  expectTypeOf(
    when(JSON.parse('{}'), { ping: (ping) => String(ping.id), _: (rest) => Number(rest.id) }),
  ).toEqualTypeOf<string | number>()
})

test('missing, stray and undefined handlers do not compile', () => {
  // @ts-expect-error: ajar is missing
  when(door, { open: () => 1, shut: (d) => d.locked })
  // @ts-expect-error: all are missing
  when(door, {})
  // @ts-expect-error: stray beside _
  when(door, { shot: () => 1, _: (d) => d.type })
  const hoisted = { shot: () => 1, _: () => 0 }
  // @ts-expect-error: stray in a table from elsewhere
  when(door, hoisted)
  // @ts-expect-error: may handle nothing
  when(door, { open: () => 1, shut: () => 1, ajar: some<(() => 1) | undefined>() })
  // @ts-expect-error: may handle nothing
  when(door, { open: () => 1, _: some<(() => 1) | undefined>() })
  // @ts-expect-error: may hold no handler at all
  when(door, some<Record<string, () => 1>>())
})

test('never guesses a key', () => {
  // @ts-expect-error: needs its key
  when(some<Shape>(), { _: () => 1 })
  // @ts-expect-error: needs its key
  when(some<Mixed>(), { _: () => 1 })
  // @ts-expect-error: may be null
  when(some<Door | null>(), { _: () => 1 })
})

test('_: never takes unknown tags, and still needs the known ones', () => {
  expectTypeOf(
    when(door, { open: () => 1, shut: () => 2, ajar: () => 3, _: (_unknown: never) => null }),
  ).toEqualTypeOf<number | null>()
  // @ts-expect-error: ajar would reach _
  when(door, { open: () => 1, shut: () => 2, _: (_unknown: never) => null })
})

test('a declared return type reaches the handlers, in a generic function too', () => {
  const next = <T>(load: Load<T>, value: T): Load<T> =>
    when(load, {
      idle: () => ({ type: 'loading' }),
      loading: () => ({ type: 'loaded', value }),
      _: (rest) => rest,
    })
  const later = async (): Promise<Door> =>
    when(door, { open: async () => ({ type: 'ajar', angle: 1 }), _: () => ({ type: 'open' }) })
  expectTypeOf(next(some<Load<Date>>(), new Date())).toEqualTypeOf<Load<Date>>()
  expectTypeOf(later).returns.resolves.toEqualTypeOf<Door>()
  // @ts-expect-error: not a door
  some<Door[]>().push(when(door, { _: () => ({ type: 'gone' }) }))
})

test('recursive unions and async handlers', () => {
  type Sum = { type: 'num'; n: number } | { type: 'add'; terms: Sum[] }
  const leaves = (sum: Sum): number[] =>
    when(sum, { num: ({ n }) => [n], add: ({ terms }) => terms.flatMap(leaves) })
  expectTypeOf(
    when(some<Sum>(), { num: async ({ n }) => n, add: async (sum) => leaves(sum) }),
  ).toEqualTypeOf<Promise<number> | Promise<number[]>>()
})

test('WhenHandlers types a table away from the call', () => {
  const door = some<Door>()
  const full: WhenHandlers<Door, number> = {
    open: () => 0,
    shut: (d) => Number(d.locked),
    ajar: (d) => d.angle,
  }
  const partial: WhenHandlers<Door, number> = {
    ajar: (d) => d.angle,
    _: (rest) => rest.type.length,
  }
  const keyed: WhenHandlers<Shape, number, 'kind'> = { circle: (s) => s.radius, _: () => 0 }
  expectTypeOf([
    when(door, full),
    when(door, partial),
    when(some<Shape>(), 'kind', keyed),
  ]).toEqualTypeOf<number[]>()
  expectTypeOf(when(some<Door | null>(), some<WhenHandlers<Door | null, number>>())).toBeNumber()
  // @ts-expect-error: ajar is missing
  some<WhenHandlers<Door>[]>().push({ open: () => 0, shut: () => 0 })
  // @ts-expect-error: [none] is missing
  some<WhenHandlers<Door | null>[]>().push({ _: () => 0 })
  // @ts-expect-error: any handler may be absent
  when(door, some<Partial<WhenHandlers<Door>>>())
})

test('a handler gets no this', () => {
  when(door, {
    open() {
      // @ts-expect-error: it would throw
      return this.shut()
    },
    shut: () => 1,
    ajar: () => 2,
  })
})
