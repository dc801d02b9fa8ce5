// The type that a call's context expects reaches handlers that are async, or generators.
import { match } from '@unions/core'
import { create, fold, matcher, oneOf, when, whenPair, whenValue } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, type Result, some } from '../support/unions.js'

type Sent = 'sent' | 'skipped'
const [door, result] = some<[Door, Result<number, string>]>()
const Doors = create<Door>()

test('an async handler keeps its literal', () => {
  const sent: Promise<Sent>[] = [
    when(door, { open: async () => 'sent', _: async (_rest) => 'skipped' }),
    when(door, 'type', { open: async () => 'sent', _: async () => 'skipped' }),
    when(door, {
      ...oneOf(door, ['open', 'ajar'], async () => 'sent'),
      shut: async () => 'skipped',
    }),
    match(result, { ok: async () => 'sent', err: async () => 'skipped' }),
    fold(door, { open: async () => 'sent' }, async () => 'skipped'),
    whenValue(door.type, { open: async () => 'sent', _: async () => 'skipped' }),
    whenPair(door, door, { open: { _: async (_a, _b) => 'sent' }, _: async () => 'skipped' }),
    Doors.when(door, { open: async () => 'sent', _: async () => 'skipped' }),
    Doors.fold(door, { open: async () => 'sent' }, async () => 'skipped'),
    ...[door].map<Promise<Sent>>(matcher({ open: async () => 'sent', _: async () => 'skipped' })),
  ]
  expectTypeOf(sent).toEqualTypeOf<Promise<Sent>[]>()
})

test('so it does in an async function, beside a handler that is not async', () => {
  const senders: (() => Promise<Sent>)[] = [
    async () => when(door, { open: async () => 'sent', _: () => 'skipped' }),
    async () => await when(door, { open: async () => 'sent', _: async () => 'skipped' }),
    async () => when(door, { ...oneOf(door, ['open'], async () => 'sent'), _: () => 'skipped' }),
    async () => fold(door, { open: () => 'sent' }, async () => 'skipped'),
    async () => whenPair(door, door, { open: { _: async () => 'sent' }, _: () => 'skipped' }),
  ]
  const mixed = async (): Promise<[Sent, 1] | Set<Sent> | true> =>
    when(door, { open: () => ['sent', 1], shut: () => new Set(), ajar: async () => true })
  expectTypeOf(senders).toEqualTypeOf<(() => Promise<Sent>)[]>()
  expectTypeOf(mixed).returns.resolves.toEqualTypeOf<[Sent, 1] | Set<Sent> | true>()
})

test('a generator keeps its literals, and knows what it is sent', () => {
  const steps = (): Generator<Sent, 1 | 2, number> =>
    when(door, {
      *open() {
        expectTypeOf(yield 'sent').toEqualTypeOf<number>()
        return 1
      },
      *_() {
        yield 'skipped'
        return 2
      },
    })
  const later = (): AsyncIterable<Sent> =>
    fold(door, {}, async function* () {
      yield 'sent'
    })
  expectTypeOf(steps).returns.toEqualTypeOf<Generator<Sent, 1 | 2, number>>()
  expectTypeOf(later).returns.toEqualTypeOf<AsyncIterable<Sent>>()
})

test('with no literal at stake, a generator says for itself what it is sent', () => {
  const ask = (): Generator<string, void, unknown> =>
    when(door, {
      *_() {
        const answer: string = yield 'name?'
        yield answer
      },
    })
  expectTypeOf(ask).returns.toEqualTypeOf<Generator<string, void, unknown>>()
})

test('an expected promise is still only a hint', () => {
  const sent: Promise<Sent>[] = [
    when(door, { open: async () => 'sent', _: () => undefined }) ?? some<Promise<Sent>>(),
    fold(door, { open: async (_open) => 'sent' }, () => null) ?? some<Promise<Sent>>(),
  ]
  // @ts-expect-error: not a Sent
  sent.push(when(door, { _: async () => 'lost' }))
  // @ts-expect-error: the handler takes too little
  sent.push(when(door, { open: async (_open: null) => 'sent', _: async () => 'sent' }))
})

test('the expected type, or a handler, may be generic', () => {
  const same = <T>(value: T): T => fold(door, { open: () => value }, (_rest) => value)
  const later = async <T>(value: T): Promise<T> =>
    when(door, { open: async () => value, _: (_rest) => value })
  const through = <Send extends () => Promise<Sent>>(send: Send): Promise<Sent> =>
    when(door, { _: send })
  expectTypeOf(same(door)).toEqualTypeOf<Door>()
  expectTypeOf(later(door)).resolves.toEqualTypeOf<Door>()
  expectTypeOf(through).returns.resolves.toEqualTypeOf<Sent>()
})
