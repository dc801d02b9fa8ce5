import { type Handlers, match, type Variant, type Venum } from '@unions/core'
import { map, oneOf, when, whenPair, whenValue } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Door,
  type Http,
  type Input,
  type Open,
  type Shape,
  type Shut,
  some,
} from '../../../tests/support/unions.js'

const door = some<Door>()

test('covers its tags, and its handler gets their members', () => {
  expectTypeOf(
    when(door, { ...oneOf(door, ['shut', 'ajar'], (d) => d), open: () => null }),
  ).toEqualTypeOf<Shut | Ajar | null>()
  expectTypeOf(
    when(door, { ...oneOf(door, ['shut', 'ajar'], () => null), _: (rest) => rest }),
  ).toEqualTypeOf<Open | null>()
  const [http, input] = some<[Http, Input]>()
  expectTypeOf(
    when(http, 'status', {
      ...oneOf(http, 'status', [404, -1], (r) => r.status),
      200: (r) => r.body,
    }),
  ).toEqualTypeOf<404 | -1 | string>()
  expectTypeOf(
    when(input, { ...oneOf(input, ['up', 'blur'], (i) => i.type), down: () => null }),
  ).toEqualTypeOf<'up' | 'blur' | null>()
})

test('a declared return type reaches its handler', () => {
  const open = (): Door =>
    when(door, { ...oneOf(door, ['shut', 'ajar'], () => ({ type: 'open' })), open: (d) => d })
  expectTypeOf(open).returns.toEqualTypeOf<Door>()
})

test('wrong tags do not compile', () => {
  // @ts-expect-error: open is missing
  when(door, { ...oneOf(door, ['shut', 'ajar'], () => 1) })
  // @ts-expect-error: the array may be empty
  when(door, { ...oneOf(door, some<('shut' | 'ajar')[]>(), () => 1), open: () => 1 })
  // @ts-expect-error: no such tag
  oneOf(door, ['shot'], () => 1)
  // @ts-expect-error: needs its key
  oneOf(some<Shape>(), ['circle'], () => 1)
})

test('enum members may stand for strings', () => {
  enum Code {
    Bad = 'BAD',
    Odd = 'ODD',
    Gone = 'GONE',
  }
  const code = some<string>()
  const status = whenValue(code, {
    _: () => 500,
    ...oneOf(code, [Code.Bad, Code.Odd], (known) => known),
  })
  expectTypeOf(status).exclude<number>().toEqualTypeOf<Code.Bad | Code.Odd>()
})

test('in map, the handler returns the members that it was given', () => {
  const door = some<Door>()
  expectTypeOf(
    map(door, { ...oneOf(door, ['open', 'shut'], (same) => same) }),
  ).toEqualTypeOf<Door>()
  map(door, 'type', { ...oneOf(door, 'type', ['shut', 'ajar'], (same) => ({ ...same })) })
  const same = <D extends Door>(given: D) =>
    map(given, { ...oneOf(given, ['open', 'shut'], (d) => d) })
  expectTypeOf(same(some<Shut>())).toEqualTypeOf<Shut>()
  // @ts-expect-error: a D may have more fields
  ;<D extends Door>(given: D) => map(given, { ...oneOf(given, ['open'], () => some<Open>()) })
  // @ts-expect-error: another member
  map(door, { ...oneOf(door, ['open', 'shut'], () => some<Ajar>()) })
  // @ts-expect-error: a shut door would come back open
  map(door, { ...oneOf(door, ['open', 'shut'], () => some<Open>()) })
})

test('a member may come from a mapped type over a type parameter', () => {
  type Call<Input> =
    { type: 'sent'; input: Input } | { type: 'done' | 'failed'; input: Input; log: string }
  type Part<Tools> =
    Call<null> | { [Name in keyof Tools]: { name: Name } & Call<Tools[Name]> }[keyof Tools]
  const log = <Tools>(part: Part<Tools>) =>
    when(part, 'type', {
      _: () => null,
      ...oneOf(part, 'type', ['done', 'failed'], (call) => call.log),
    })
  expectTypeOf(log<{ search: string }>).returns.toEqualTypeOf<string | null>()
})

test('in match, its handler gets the whole variant', () => {
  type Reply = Variant<'ok', string> | Variant<'offline'> | Variant<'status', number>
  const reply = some<Reply>()
  expectTypeOf(
    match(reply, {
      ok: (text) => text,
      ...oneOf(reply, ['offline', 'status'], (failure) => failure),
    }),
  ).toEqualTypeOf<string | Variant<'offline'> | Variant<'status', number>>()
  expectTypeOf(
    match(reply, { _: (rest) => rest, ...oneOf(reply, ['offline', 'status'], () => null) }),
  ).toEqualTypeOf<Variant<'ok', string> | null>()
  const expected = async (): Promise<'yes' | 'no'> =>
    match(reply, {
      ok: async (text) => (text.length ? 'yes' : 'no'),
      ...oneOf(reply, ['offline', 'status'], async () => 'no'),
    })
  const generic = <Given extends Reply, T>(given: Given, other: Venum<{ a: T; b: T }>) => [
    match(given, { ok: () => 0, ...oneOf(given, ['offline', 'status'], ({ tag }) => tag.length) }),
    match(other, { ...oneOf(other, ['a', 'b'], ({ tag }) => tag.length) }),
  ]
  expectTypeOf(expected).returns.resolves.toEqualTypeOf<'yes' | 'no'>()
  expectTypeOf(generic).returns.toEqualTypeOf<number[]>()
  // @ts-expect-error: status is missing
  match(reply, { ok: () => 1, ...oneOf(reply, ['offline'], () => 2) })
  // @ts-expect-error: made for other data
  match(reply, { _: () => 1, ...oneOf(some<Variant<'ok', Date>>(), ['ok'], () => 2) })
})

test('its handler gets only the kind of value that it was made for', () => {
  type Parcel = { tag: 'late'; days: number } | { tag: 'lost'; days: number }
  type Reply = Variant<'late', number> | Variant<'lost', number>
  type Nested = Variant<'late', Extract<Reply, { tag: 'late' }>> | Variant<'sent'>
  const [parcel, reply, nested] = some<[Parcel, Reply, Nested]>()
  const shared = oneOf(reply, ['late', 'lost'], ({ tag }) => tag)
  const stored: Handlers<Reply, string> = { ...shared }
  expectTypeOf(match(reply, { late: shared.late, lost: shared.lost })).toEqualTypeOf<
    'late' | 'lost'
  >()
  expectTypeOf(shared.late(reply)).toEqualTypeOf<'late' | 'lost'>()
  // @ts-expect-error: it would get the data
  shared.late(1)
  // @ts-expect-error: it would get the data
  stored.late?.(1)
  // @ts-expect-error: it would get the tag
  whenValue(parcel.tag, { ...oneOf(parcel, 'tag', ['late', 'lost'], ({ days }) => days) })
  // @ts-expect-error: it would get the outer variant
  match(nested, { sent: () => '', ...oneOf(reply, ['late'], ({ data }) => data.toFixed()) })
  whenPair(parcel, 'tag', reply, {
    _: () => 0,
    // @ts-expect-error: it would get the second value
    late: { ...oneOf(parcel, 'tag', ['late', 'lost'], ({ days }) => days) },
  })
})
