import {
  allOf,
  anyOf,
  anything,
  arrayOf,
  cases,
  instanceOf,
  not,
  type Pattern,
  typeOf,
} from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Card,
  type Door,
  type Input,
  type Instruction,
  Op,
  type Open,
  type Result,
  type Shut,
  Suit,
  some,
} from '../../../tests/support/unions.js'

type Body = { kind: 'image'; url: string } | { kind: 'text'; words: number }
type Reply = { ok: true; body: Body } | { ok: false; error: TypeError | string }
const [door, reply] = some<[Door, Reply]>()

test('each arm gets what earlier arms left', () => {
  const text = cases(reply)
    .on({ ok: true, body: { kind: 'image' } }, ({ body }) => body.url)
    .on({ ok: true, body: { words: (n) => n > 500 } }, () => 'long')
    .on(
      { ok: true },
      (r) => r.body.words === 0,
      () => 'empty',
    )
    .on({ ok: true }, ({ body }) => body.words)
    .on({ error: anyOf(instanceOf(TypeError), typeOf('string')) }, ({ error }) => `${error}`)
    .exhaustive()
  expectTypeOf(text).toEqualTypeOf<string | number>()
  expectTypeOf(
    cases(door)
      .on({ type: 'open' }, () => null)
      .otherwise((rest) => rest),
  ).toEqualTypeOf<Shut | Ajar | null>()
})

test('a nested tag narrows the parent', () => {
  type Enabled = { kind: 'enabled'; since: Date }
  const card = some<{ id: number; status: Enabled | { kind: 'frozen' } }>()
  expectTypeOf(
    cases(card)
      .on({ status: { kind: 'enabled' } }, (c) => c)
      .otherwise(() => null),
  ).toEqualTypeOf<{ id: number; status: Enabled } | null>()
})

test('what is not covered does not compile', () => {
  cases(door)
    .on({ type: anyOf('open', 'shut') }, () => 1)
    // @ts-expect-error: ajar is missing
    .exhaustive()
  cases(door)
    .on(
      () => true,
      () => 1,
    )
    // @ts-expect-error: a predicate covers nothing
    .exhaustive()
  cases(door)
    .on(
      anything,
      () => true,
      () => 1,
    )
    // @ts-expect-error: nor does an arm with a test
    .exhaustive()
  cases(some<Input>())
    .on({ type: anyOf('down', 'blur') }, () => 1)
    // @ts-expect-error: up is missing
    .exhaustive(() => 0)
  cases(some<string>())
    .on('a', () => 1)
    // @ts-expect-error: other strings are left
    .exhaustive()
})

test('a type guard narrows and covers, as a pattern and as a test', () => {
  const isOpen = (d: Door): d is Open => d.type === 'open'
  expectTypeOf(
    cases(door)
      .on(isOpen, (d) => d)
      .on({ type: not('open') }, () => 1)
      .exhaustive(),
  ).toEqualTypeOf<Open | number>()
  expectTypeOf(
    cases(door)
      .on(anything, isOpen, (d) => d)
      .otherwise((d) => d.type),
  ).toEqualTypeOf<Open | 'shut' | 'ajar'>()
  expectTypeOf(
    cases(some<readonly number[] | string>())
      .on(Array.isArray, (list) => list)
      .otherwise((text) => text.length),
  ).toEqualTypeOf<readonly number[] | number>()
})

test("typeOf('object') leaves a function", () => {
  const chain = cases(some<{ id: number } | (() => string)>()).on(typeOf('object'), (box) => box.id)
  expectTypeOf(chain.on(typeOf('function'), (make) => make()).exhaustive()).toEqualTypeOf<
    number | string
  >()
  // @ts-expect-error: the function is missing
  chain.exhaustive()
})

test('a variable narrows, and covers nothing', () => {
  expectTypeOf(
    cases(door)
      .on({ type: some<'open' | 'shut'>() }, (d) => [d])
      .otherwise((d) => d),
  ).toEqualTypeOf<(Open | Shut)[] | Door>()
  expectTypeOf(
    cases(some<'a' | 1>())
      .on(some<string>(), (v) => [v])
      .otherwise((v) => v),
  ).toEqualTypeOf<'a'[] | 'a' | 1>()
  expectTypeOf(
    cases(door)
      .on(some<Pattern<Door>>(), () => null)
      .otherwise((d) => d),
  ).toEqualTypeOf<Door | null>()
})

test('returns fixes the result', () => {
  const next = cases(door)
    .returns<Door>()
    .on({ type: 'open' }, () => ({ type: 'shut', locked: true }))
    .otherwise(() => ({ type: 'open' }))
  expectTypeOf(next).toEqualTypeOf<Door>()
  cases(door)
    .returns<Door>()
    // @ts-expect-error: not a door
    .otherwise(() => ({ type: 'gone' }))
  cases(door)
    .on(anything, () => 1)
    // @ts-expect-error: only before the first arm
    .returns<number>()
  expectTypeOf(
    cases(door)
      .on(anything, () => 1)
      .exhaustive(() => null),
  ).toEqualTypeOf<number | null>()
})

test('tuples and arrays', () => {
  const pair = cases([door, some<boolean>()])
    .on([{ type: 'shut' }, true], ([d]) => d.locked)
    .on([anything, false], () => 0)
    .on([{ angle: (angle) => angle > 9 }, anything], ([d]) => d.angle)
    .on([anything, true], ([d]) => d.type)
    .exhaustive()
  expectTypeOf(pair).toEqualTypeOf<boolean | number | 'open' | 'ajar'>()
  const list = cases(some<readonly (string | number)[]>())
    .on([], () => null)
    .on([typeOf('string'), ...arrayOf(typeOf('number'))], (l) => l)
    .on([...arrayOf(anything), anything], () => null)
    .exhaustive()
  expectTypeOf(list).toEqualTypeOf<readonly [string, ...number[]] | null>()
  expectTypeOf(
    cases(some<{ ids: number[] }>())
      .on({ ids: arrayOf((id) => id > 0) }, (v) => v.ids)
      .otherwise(() => null),
  ).toEqualTypeOf<number[] | null>()
  cases(some<string[]>())
    .on([], () => 0)
    .on([anything], () => 1)
    // @ts-expect-error: two or more are missing
    .exhaustive()
})

test('a key that is missing', () => {
  expectTypeOf(
    cases(some<{ Ok: 1 } | { Err: 2 }>())
      .on({ Ok: anything }, (r) => r.Ok)
      .on({ Err: anything }, (r) => r.Err)
      .exhaustive(),
  ).toEqualTypeOf<1 | 2>()
  const user = some<{ name?: string }>()
  expectTypeOf(
    cases(user)
      .on({ name: typeOf('string') }, (u) => u.name)
      .on({ name: undefined }, () => 0)
      .exhaustive(),
  ).toEqualTypeOf<string | number>()
  cases(user)
    .on({ name: anything }, () => 1)
    // @ts-expect-error: it may be missing
    .exhaustive()
})

test('generic payloads', () => {
  const unwrap = <T, E>(result: Result<T, E>, or: T) =>
    cases(result)
      .on({ tag: 'ok', data: anything }, ({ data }) => data)
      .on({ tag: 'err' }, () => or)
      .exhaustive()
  const both = <T, E>(a: Result<T, E>, b: Result<T, E>): Result<T[], E> =>
    cases([a, b])
      .returns<Result<T[], E>>()
      .on([{ tag: 'ok' }, { tag: 'ok' }], ([x, y]) => ({ tag: 'ok', data: [x.data, y.data] }))
      .on([{ tag: 'err' }, anything], ([x]) => x)
      .on([anything, { tag: 'err' }], ([, y]) => y)
      .exhaustive()
  expectTypeOf(unwrap(some<Result<Date, string>>(), new Date())).toEqualTypeOf<Date>()
  expectTypeOf(both<1, 2>).returns.toEqualTypeOf<Result<1[], 2>>()
})

test('recursive unions, enums and classes', () => {
  type Sum =
    | { readonly type: 'num'; readonly n: number }
    | { readonly type: 'add'; readonly terms: readonly [Sum, Sum] }
  expectTypeOf(
    cases(some<Sum>())
      .on(
        { terms: [{ n: 0 }, { terms: [{ type: 'num' }, anything] }] },
        (s) => s.terms[1].terms[0].n,
      )
      .otherwise(() => 0),
  ).toEqualTypeOf<number>()
  expectTypeOf(
    cases(some<Card>())
      .on({ type: Suit.Hearts }, (c) => c.love)
      .on({ type: 'spades' }, (c) => c.dig)
      .exhaustive(),
  ).toEqualTypeOf<number>()
  expectTypeOf(
    cases(some<Instruction>())
      .on({ type: Op.Add }, (i) => i.by)
      .on({ type: Op.Negate }, () => 0)
      .exhaustive(),
  ).toEqualTypeOf<number>()
  class Job {
    #id = 1
    state: 'new' | 'done' = 'new'
    id() {
      return this.#id
    }
  }
  const job: Job | null = cases(some<Job | Date>())
    .on(instanceOf(Date), () => null)
    .on({ state: 'new' }, (j) => j)
    .on(allOf(instanceOf(Job), { state: 'done' }), (j) => j)
    .exhaustive()
  expectTypeOf(job).toEqualTypeOf<Job | null>()
})

test('unknown', () => {
  expectTypeOf(
    cases(some<unknown>())
      .on({ id: typeOf('number'), tags: arrayOf(typeOf('string')) }, (v) => v)
      .on([null, anything], (v) => v)
      .otherwise(() => null),
  ).toEqualTypeOf<{ id: number; tags: string[] } | [null, unknown] | null>()
  expectTypeOf(
    cases(some<Record<string, unknown>>())
      .on({ id: typeOf('number') }, (v) => v.id)
      .otherwise(() => null),
  ).toEqualTypeOf<number | null>()
})

test('a pattern that is wrong does not compile', () => {
  const chain = cases(reply)
  // @ts-expect-error: misspelt key
  chain.on({ ok: true, bdy: anything }, () => 1)
  // @ts-expect-error: misspelt tag
  chain.on({ body: { kind: 'imag' } }, () => 1)
  // @ts-expect-error: misspelt tag
  chain.on({ body: { kind: anyOf('text', 'imag') } }, () => 1)
  // @ts-expect-error: misspelt key
  chain.on({ body: not({ kind: 'text', wrds: 1 }) }, () => 1)
  // @ts-expect-error: no member has both
  chain.on({ ok: false, body: anything }, () => 1)
  // @ts-expect-error: never a number
  chain.on({ error: typeOf('number') }, () => 1)
  // @ts-expect-error: it would be given a string too
  chain.on({ error: (error: TypeError) => error.message }, () => 1)
  // @ts-expect-error: too long
  cases([door]).on([anything, anything], () => 1)
  // @ts-expect-error: a Date is no pattern
  cases(some<Date>()).on(new Date(), () => 1)
  // @ts-expect-error: a RegExp is no pattern
  cases(some<unknown>()).on({ name: /a/ }, () => 1)
  // @ts-expect-error: a Map is no pattern
  cases(some<{ all: Map<1, 2> }>()).on({ all: new Map<1, 2>() }, () => 1)
})

test('Pattern checks one that is kept apart', () => {
  const long = { body: { kind: 'text', words: (n) => n > 500 } } satisfies Pattern<Reply>
  expectTypeOf(
    cases(reply)
      .on(long, (r) => r.body.words)
      .otherwise(() => 0),
  ).toEqualTypeOf<number>()
  // @ts-expect-error: misspelt tag
  some<Pattern<Reply>[]>().push({ body: { kind: 'imag' } })
})
