// Every function follows one rule for what a tag and a key are.
import { count, exclude, filter, filterBy, partition, split } from '@unions/array'
import { match, type TagOf, tagOf, type VariantOf, type Without } from '@unions/core'
import { assertIs, guard, hasTag, is } from '@unions/guards'
import { constructors, create, fold, map, oneOf, when, whenPair, whenValue } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { z } from 'zod'
import { type Card, type Instruction, Op, Suit, some } from '../support/unions.js'

type Hearts = { type: 'hearts'; love: number }
type Spades = { type: 'spades'; dig: number }

test('an enum member finds the equal literal', () => {
  const [card, cards] = some<[Hearts | Spades, (Hearts | Spades)[]]>()
  expectTypeOf(filter(cards, Suit.Hearts)).toEqualTypeOf<Hearts[]>()
  expectTypeOf(exclude(cards, Suit.Hearts)).toEqualTypeOf<Spades[]>()
  expectTypeOf(split(cards, [Suit.Hearts])).toEqualTypeOf<[Hearts[], Spades[]]>()
  expectTypeOf(cards.filter(guard(Suit.Hearts))).toEqualTypeOf<Hearts[]>()
  expectTypeOf(filterBy(cards, { [Suit.Hearts]: (c) => c.love > 0 })).toEqualTypeOf<Hearts[]>()
  expectTypeOf(create<Hearts | Spades>().filter(cards, Suit.Hearts)).toEqualTypeOf<Hearts[]>()
  expectTypeOf(is(card, Suit.Hearts) ? card.love : card.dig).toEqualTypeOf<number>()
  expectTypeOf(hasTag(card, 'type', Suit.Hearts) ? card.love : card.dig).toEqualTypeOf<number>()
  expectTypeOf(
    when(card, { ...oneOf(card, [Suit.Hearts], (c) => c), _: (c) => c.dig }),
  ).toEqualTypeOf<Hearts | number>()
  expectTypeOf<VariantOf<Hearts | Spades, Suit.Hearts>>().toEqualTypeOf<Hearts>()
})

test('a literal finds the equal enum member', () => {
  const [card, cards, steps] = some<[Card, Card[], Instruction[]]>()
  expectTypeOf(is(card, 'hearts') ? card.love : card.dig).toEqualTypeOf<number>()
  expectTypeOf(
    when(card, { ...oneOf(card, ['hearts'], (c) => c.love), spades: (c) => c.dig }),
  ).toEqualTypeOf<number>()
  expectTypeOf(exclude(cards, 'hearts').at(0)?.dig).toEqualTypeOf<number | undefined>()
  expectTypeOf(filter(steps, 0)).toEqualTypeOf<{ type: Op.Add; by: number }[]>()
  expectTypeOf(exclude(steps, 0)).toEqualTypeOf<{ type: Op.Negate }[]>()
  expectTypeOf(filter(some<({ type: 0; n: 1 } | { type: 1 })[]>(), Op.Add)).toEqualTypeOf<
    { type: 0; n: 1 }[]
  >()
  expectTypeOf(create<Card>().constructor('hearts')({ love: 1 }).type).toEqualTypeOf<Suit.Hearts>()
  expectTypeOf<Without<Card, 'hearts'>['type']>().toEqualTypeOf<Suit.Spades>()
  assertIs(card, 'spades')
  expectTypeOf(card.dig).toEqualTypeOf<number>()
  // @ts-expect-error: no such tag
  filter(cards, 'clubs')
  // @ts-expect-error: no such tag
  filter(steps, 7)
})

test("filters tell 1 from '1'", () => {
  const values = some<({ type: 1 } | { type: '1' })[]>()
  expectTypeOf(split(values, 1)).toEqualTypeOf<[{ type: 1 }[], { type: '1' }[]]>()
})

test('an index signature does not hide the key', () => {
  const schema = z.discriminatedUnion('kind', [
    z.looseObject({ kind: z.literal('a'), n: z.number() }),
    z.looseObject({ kind: z.literal('b') }),
  ])
  const value = schema.parse(null)
  expectTypeOf([
    when(value, 'kind', { a: (a) => a.n, b: () => 0 }),
    fold(map(value, 'kind', {}), 'kind', { a: (a) => a.n }, () => 0),
    whenPair(value, 'kind', value, 'kind', { a: { b: (a) => a.n }, _: () => 0 }),
    is(value, 'kind', 'a') ? value.n : 0,
    [value].find(guard('kind', 'a'))?.n ?? 0,
    filter([value], 'kind', 'a').at(0)?.n ?? 0,
    partition([value], 'kind').a?.[0]?.n ?? 0,
    count([value], 'kind').b ?? 0,
    create<typeof value, 'kind'>('kind').when(value, { a: (a) => a.n, b: () => 0 }),
    constructors<typeof value, 'kind'>('kind').a({ n: 1 }).n,
  ]).toEqualTypeOf<number[]>()
  expectTypeOf(tagOf(value, 'kind')).toEqualTypeOf<'a' | 'b'>()
  // @ts-expect-error: b is missing
  when(value, 'kind', { a: () => 0 })
  // @ts-expect-error: no such key
  when(value, 'sort', { _: () => 0 })
})

declare const brand: unique symbol

test('branded tags', () => {
  const value = some<{ type: ('p' | 'q') & { [brand]: true } }>()
  expectTypeOf([
    when(value, { p: (p) => p.type.length, q: () => 2 }),
    whenValue(value.type, { p: (p) => p.length, q: () => 2 }),
    filter([value], 'p').length,
    partition([value]).p?.length ?? 0,
    count([value]).q ?? 0,
  ]).toEqualTypeOf<number[]>()
  expectTypeOf(is(value, 'p') && value.type).toExtend<'p' | false>()
  // @ts-expect-error: q is missing
  when(value, { p: () => 1 })
  // @ts-expect-error: stray
  when(value, { r: () => 1, _: () => 0 })
})

test('tags that are templates', () => {
  const action = some<{ type: `${string}/got`; n: number } | { type: 'reset' }>()
  expectTypeOf(
    when(action, { 'cart/got': (got) => got.n, reset: (r) => r.type, _: (r) => [r.n] }),
  ).toEqualTypeOf<number | 'reset' | number[]>()
  expectTypeOf(filter([action], 'cart/got').at(0)?.n).toEqualTypeOf<number | undefined>()
  expectTypeOf(filterBy([action], { 'cart/got': (got) => got.n > 0 }).at(0)?.n).toEqualTypeOf<
    number | undefined
  >()
  // @ts-expect-error: other carts are left
  when(action, { 'cart/got': () => 1, reset: () => 0 })
  // @ts-expect-error: fits no tag
  when(action, { 'cart/lost': () => 1, _: () => 0 })
})

test('a position in a tuple is a key', () => {
  const reply = some<['ok', number] | ['err', string]>()
  expectTypeOf([
    when(reply, 0, { ok: ([, n]) => n, err: () => 0 }),
    whenPair(reply, 0, some<Card>(), { ok: { _: ([, n]) => n }, _: () => 0 }),
    is(reply, 0, 'ok') ? reply[1] : 0,
    filter([reply], 0, 'ok').at(0)?.[1] ?? 0,
    partition([reply], 0).ok?.[0]?.[1] ?? 0,
    create<typeof reply, 0>(0).when(reply, { ok: ([, n]) => n, err: () => 0 }),
  ]).toEqualTypeOf<number[]>()
  // @ts-expect-error: err is missing
  when(reply, 0, { ok: () => 1 })
  // @ts-expect-error: no such position
  when(reply, 2, { _: () => 1 })
})

test('tag is the default key only of { tag, data }, as an undeclared type would be read first', () => {
  type Message = { tag: 'text'; body: string } | { tag: 'image'; url: string }
  const [message, isText] = [some<Message>(), guard('text')]
  const variant = some<{ tag: 'text'; data: string } | { tag: 'image' }>()
  expectTypeOf(when(message, 'tag', { text: ({ body }) => body, _: () => '' })).toBeString()
  expectTypeOf(when(variant, { text: ({ data }) => data, _: () => '' })).toBeString()
  expectTypeOf([variant].filter(isText)).toEqualTypeOf<{ tag: 'text'; data: string }[]>()
  expectTypeOf(
    match(message, { ...oneOf(message, ['text', 'image'], ({ tag }) => tag) }),
  ).toEqualTypeOf<TagOf<Message>>()
  expectTypeOf(tagOf(message, 'tag')).toEqualTypeOf<'text' | 'image'>()
  // @ts-expect-error: needs its key
  tagOf(message)
  // @ts-expect-error: needs its key
  create<Message>()
  // @ts-expect-error: needs its key
  when(message, { _: () => '' })
  // @ts-expect-error: needs its key
  is(message, 'text')
  // @ts-expect-error: needs its key
  isText(message)
  // @ts-expect-error: needs its key
  ;[message].filter(isText)
})

test('a computed name of a wide type rules nothing out for _', () => {
  const [text, code] = some<[string, number]>()
  whenValue(text, { [text]: () => 1, _: (rest) => expectTypeOf(rest).toBeString() })
  whenValue(code, { [code]: () => 1, _: (rest) => expectTypeOf(rest).toBeNumber() })
  when({ type: text }, { [text]: () => 1, _: (rest) => expectTypeOf(rest.type).toBeString() })
  fold({ type: code }, { [code]: () => 1 }, (rest) => expectTypeOf(rest.type).toBeNumber())
})
