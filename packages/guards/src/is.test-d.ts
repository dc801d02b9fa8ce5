import { assertNever, is } from '@unions/guards'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Card,
  type Circle,
  type Door,
  type Http,
  type Input,
  type Instruction,
  type Load,
  type Mixed,
  Op,
  type Open,
  type Parsed,
  type Shape,
  type Shut,
  type Square,
  Suit,
  some,
} from '../../../tests/support/unions.js'

test('narrows in both branches', () => {
  const door = some<Door>()
  if (is(door, 'shut')) expectTypeOf(door).toEqualTypeOf<Shut>()
  else expectTypeOf(door).toEqualTypeOf<Open | Ajar>()
})

test('takes a key, several tags, and null', () => {
  const shape = some<Shape | null | undefined>()
  if (is(shape, 'kind', 'circle')) expectTypeOf(shape).toEqualTypeOf<Circle>()
  else expectTypeOf(shape).toEqualTypeOf<Square | null | undefined>()
  const door = some<Door | null>()
  if (is(door, ['shut', 'ajar'])) expectTypeOf(door).toEqualTypeOf<Shut | Ajar>()
  else expectTypeOf(door).toEqualTypeOf<Open | null>()
})

test('number, boolean and enum tags', () => {
  const [http, parsed, instruction, card] = some<[Http, Parsed, Instruction, Card]>()
  if (is(http, 'status', 200)) expectTypeOf(http.body).toEqualTypeOf<string>()
  if (!is(parsed, 'success', false)) expectTypeOf(parsed.value).toEqualTypeOf<number>()
  if (is(instruction, Op.Add)) expectTypeOf(instruction.by).toEqualTypeOf<number>()
  if (!is(card, Suit.Hearts)) expectTypeOf(card.dig).toEqualTypeOf<number>()
})

test('a member with several tags stays in the false branch', () => {
  const input = some<Input>()
  if (is(input, 'down')) expectTypeOf(input.type).toEqualTypeOf<'down'>()
  else expectTypeOf<'up'>().toExtend<typeof input.type>()
})

test('tags that are only possible rule nothing out', () => {
  const [a, b] = some<[Door, Door]>()
  if (is(a, some<'open' | 'shut'>())) expectTypeOf(a.type).toEqualTypeOf<'open' | 'shut'>()
  else expectTypeOf(a).toEqualTypeOf<Door>()
  if (is(b, some<'shut'[]>())) expectTypeOf(b.locked).toEqualTypeOf<boolean>()
  else expectTypeOf(b).toEqualTypeOf<Door>()
})

test('a second such test rules nothing out either', () => {
  const [first, second] = some<['open' | 'shut', 'open' | 'shut']>()
  const known = (door: Door) => (is(door, first) && !is(door, second) ? door.type : null)
  const generic = <D extends Door>(door: D) => {
    // @ts-expect-error: it can be reached
    if (is(door, first) && !is(door, second)) assertNever(door)
  }
  const record = (door: Open | { type: 'shut' }): Record<string, string> =>
    is(door, first) ? door : {}
  expectTypeOf(known).returns.toEqualTypeOf<'open' | 'shut' | null>()
  expectTypeOf([generic, record]).toBeArray()
})

test('keeps a type parameter', () => {
  const value = <T>(load: Load<T>) => (is(load, 'loaded') ? load.value : null)
  expectTypeOf(value(some<Load<Date>>())).toEqualTypeOf<Date | null>()
})

test('wrong tags and keys do not compile', () => {
  // @ts-expect-error: no such tag
  is(some<Door>(), 'shot')
  // @ts-expect-error: no such tag
  is(some<Door>(), ['shut', 'shot'])
  // @ts-expect-error: the tag is a number
  is(some<Http>(), 'status', '200')
  // @ts-expect-error: needs its key
  is(some<Shape>(), 'circle')
  // @ts-expect-error: needs its key
  is(some<Mixed>(), 'a')
})
