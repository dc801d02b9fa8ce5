import { none, oneOf, whenValue } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, Op, Suit, some } from '../../../tests/support/unions.js'

const status = some<'idle' | 'busy' | 'done'>()

test('a handler gets the value, and _ the rest', () => {
  expectTypeOf(whenValue(status, { idle: (s) => s, busy: () => 1, done: () => 1 })).toEqualTypeOf<
    'idle' | number
  >()
  expectTypeOf(whenValue(status, { _: (s) => s, busy: () => null })).toEqualTypeOf<
    'idle' | 'done' | null
  >()
})

test('numbers, booleans and enums', () => {
  expectTypeOf(whenValue(some<200 | 404 | -1>(), { '200': () => null, _: (n) => n })).toEqualTypeOf<
    404 | -1 | null
  >()
  expectTypeOf(
    whenValue(some<boolean | 'auto'>(), { true: (b) => b, auto: () => 1, _: (b) => [b] }),
  ).toEqualTypeOf<true | number | false[]>()
  expectTypeOf(
    whenValue(some<Op>(), { [Op.Add]: () => null, _: (op) => op }),
  ).toEqualTypeOf<Op.Negate | null>()
  expectTypeOf(
    whenValue(some<Suit>(), { hearts: (s) => s, [Suit.Spades]: () => null }),
  ).toEqualTypeOf<Suit.Hearts | null>()
})

test('oneOf', () => {
  const code = some<404 | 502 | 503>()
  expectTypeOf(
    whenValue(code, { ...oneOf(code, [502, 503], (n) => n), 404: () => null }),
  ).toEqualTypeOf<502 | 503 | null>()
  const any = some<number | undefined>()
  expectTypeOf(
    whenValue(any, { ...oneOf(any, [502, 503], (n) => n), _: () => null }),
  ).toEqualTypeOf<502 | 503 | null>()
  // @ts-expect-error: no such value
  oneOf(code, [500], () => 1)
})

test('an open type needs _', () => {
  expectTypeOf(whenValue(some<string>(), { a: (a) => a, _: () => null })).toEqualTypeOf<
    'a' | null
  >()
  expectTypeOf(whenValue(some<number>(), { 1: (n) => n, _: () => null })).toEqualTypeOf<1 | null>()
  expectTypeOf(
    whenValue(some<'a' | (string & {})>(), { a: () => 1, b: (b) => b.length, _: (s) => s.length }),
  ).toEqualTypeOf<number>()
  expectTypeOf(whenValue(JSON.parse('1'), { 1: () => 1, _: () => 0 })).toEqualTypeOf<number>()
  // @ts-expect-error: other strings are left
  whenValue(some<string>(), { a: () => 1 })
  // @ts-expect-error: other strings are left
  whenValue(some<'a' | (string & {})>(), { a: () => 1 })
})

test('null and undefined go to [none], or else to _', () => {
  const sort = some<'asc' | 'desc' | null>()
  expectTypeOf(whenValue(sort, { asc: () => 1, _: (s) => s, [none]: (s) => [s] })).toEqualTypeOf<
    number | 'desc' | null[]
  >()
  expectTypeOf(whenValue(sort, { asc: () => 1, _: (s) => s })).toEqualTypeOf<
    number | 'desc' | null
  >()
  // @ts-expect-error: may be null
  whenValue(sort, { asc: () => 1, desc: () => 2 })
  // @ts-expect-error: null would reach _
  whenValue(sort, { asc: () => 1, desc: () => 2, _: (_unknown: never) => 0 })
})

test('names that Object also has, and _', () => {
  expectTypeOf(
    whenValue(some<'constructor' | 'toString' | '_'>(), { constructor: () => 1, _: (s) => s }),
  ).toEqualTypeOf<number | 'toString' | '_'>()
})

test('this.state, and a narrowed property', () => {
  class Tool {
    state: 'idle' | 'moving' | 'off' = 'idle'
    speed() {
      return this.state === 'off' ? -1 : whenValue(this.state, { idle: () => 0, moving: () => 1 })
    }
  }
  expectTypeOf(new Tool().speed()).toEqualTypeOf<number>()
})

test('a declared return type reaches the handlers', () => {
  const door = (): Door =>
    whenValue(status, { idle: () => ({ type: 'open' }), _: () => ({ type: 'shut', locked: true }) })
  expectTypeOf(door).returns.toEqualTypeOf<Door>()
})

test('wrong tables and values do not compile', () => {
  // @ts-expect-error: done is missing
  whenValue(status, { idle: () => 0, busy: () => 1 })
  // @ts-expect-error: stray
  whenValue(status, { idel: () => 0, _: () => 1 })
  // @ts-expect-error: an object
  whenValue(some<Door>(), { _: () => 1 })
})

test('a generic value goes by its constraint', () => {
  const rank = <Message extends { role: 'user' | 'bot' }>(message: Omit<Message, 'id'>) =>
    whenValue(message.role, { user: (role) => role, bot: () => 2 })
  expectTypeOf(rank({ role: 'bot' })).toEqualTypeOf<'user' | number>()
  // @ts-expect-error: m is missing
  ;<Size extends 's' | 'm'>(size: Size) => whenValue(size, { s: () => 1 })
})
