import { anyOf, anything, cases, casesFor, instanceOf, type Pattern, typeOf } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Ajar, type Door, type Open, type Shut, some } from '../../../tests/support/unions.js'

declare const isOpen: (door: Door) => door is Open
const flag = some<boolean>()

test('results are reduced as the sides of a ternary are', () => {
  interface Box<Held> {
    held?: Held
    open<Made>(this: Box<Held>, use: (held: Held) => Made): Made
  }
  const doors = cases(flag)
    .on(true, () => [])
    .otherwise(() => some<Door[]>())
  const box = cases(flag)
    .on(true, () => some<Box<string>>())
    .on(false, () => some<Box<never>>())
    .exhaustive()
  const label = cases(flag)
    .on(true, () => ({ text: 'on' }))
    .otherwise(() => ({ text: 'off' }))
  const items = <Item>(all: Item[]) =>
    cases(flag)
      .on(true, () => all)
      .otherwise(() => [])
      .filter((item) => item)
  expectTypeOf(doors.filter(isOpen)).toEqualTypeOf<Open[]>()
  expectTypeOf(box).toEqualTypeOf<Box<string>>()
  expectTypeOf(label).toEqualTypeOf<{ text: string }>()
  expectTypeOf(items([1])).toEqualTypeOf<number[]>()
})

test('a result with further keys stays, for `in` to find', async () => {
  const now = cases(flag)
    .on(true, () => ({ id: 1, name: 'a' }))
    .otherwise(() => ({ id: 2 }))
  const later = await cases(flag)
    .on(true, async () => some<{ id: number; name: string }>())
    .otherwise(async () => some<{ id: number }>())
  const text = cases(flag)
    .on(true, () => 'a')
    .otherwise(() => ({}))
  expectTypeOf(now).toEqualTypeOf<{ id: number; name: string } | { id: number }>()
  expectTypeOf('name' in later ? later.name : null).toEqualTypeOf<string | null>()
  expectTypeOf(text).extract<string>().toEqualTypeOf<string>()
})

test("returns, and the call's own context, reach the handlers", () => {
  const sent = cases(flag)
    .returns<Promise<{ state: 'sent' | 'kept' }>>()
    .on(true, async () => ({ state: 'sent' }))
    .otherwise(async () => ({ state: 'kept' }))
  const names = cases(flag)
    .returns<Set<string>>()
    .on(true, () => new Set())
    .otherwise(() => new Set(['a']))
  const door: Door = cases(flag)
    .on(true, () => some<Shut>())
    .otherwise(() => ({ type: 'open' }))
  expectTypeOf(sent).toEqualTypeOf<Promise<{ state: 'sent' | 'kept' }>>()
  expectTypeOf(names).toEqualTypeOf<Set<string>>()
  expectTypeOf(door).toEqualTypeOf<Open | Shut>()
})

test('a predicate that is the whole pattern gets what is left', () => {
  const chain = cases(some<number | string | null>())
    .on(null, () => 0)
    .on(typeOf('string'), () => 0)
  chain.on(
    (size) => expectTypeOf(size).toEqualTypeOf<number>(),
    () => 1,
  )
  chain
    .on(Number.isInteger, () => 1)
    .on(
      (size: number) => size > 9,
      () => 1,
    )
  chain.on(
    // @ts-expect-error: a number is left
    (text: string) => text,
    () => 1,
  )
})

test('to compare with a tag that was taken, that predicate is annotated', () => {
  const chain = cases(some<Door>()).on({ type: 'open' }, () => 0)
  chain.on(
    (door: Door) => door.type !== 'open',
    () => 1,
  )
  chain.on(
    // @ts-expect-error: open was taken
    (door) => door.type !== 'open',
    () => 1,
  )
})

test('a generic value is narrowed by its constraint, and keeps its own type', () => {
  const shut = <Given extends Door>(door: Given): Given | number =>
    cases(door)
      .on({ locked: (locked) => locked }, (locked) => locked)
      .on({ type: anyOf('open', 'shut') }, (either) => either)
      .on({ type: 'ajar' }, ({ angle }) => angle)
      .exhaustive()
  const orElse = <Value>(value: Value | undefined, fallback: Value): Value =>
    cases(value)
      .on(undefined, () => fallback)
      .otherwise((present) => present)
  expectTypeOf(shut(some<Shut>())).toEqualTypeOf<Shut | number>()
  expectTypeOf(orElse(some<Date | undefined>(), new Date())).toEqualTypeOf<Date>()
  ;<Given extends Door>(door: Given) =>
    cases(door)
      .on({ type: anyOf('open', 'shut') }, () => 1)
      // @ts-expect-error: ajar is missing
      .exhaustive()
})

test('a chain that a generic function starts is exact for its caller', () => {
  const begin = <Value>(value: Value, skip: (value: Value) => boolean) =>
    cases(value).on(skip, () => null)
  const rest = begin(some<Door>(), () => false)
    .on({ type: 'open' }, () => null)
    .otherwise((door) => door)
  expectTypeOf(rest).toEqualTypeOf<Shut | Ajar | null>()
})

test('what is left of a field stays one union', () => {
  type Props = { readonly size: 's' | 'm' | 'l'; bold?: boolean }
  const rest = cases(some<Props>())
    .on({ size: 's' }, () => null)
    .on({ bold: true }, () => null)
    .otherwise((props) => props)
  expectTypeOf<NonNullable<typeof rest>['size']>().toEqualTypeOf<'m' | 'l'>()
  expectTypeOf<NonNullable<typeof rest>['bold']>().toEqualTypeOf<false | undefined>()
})

test('a handler or a test may be named or annotated, after a helper or a predicate', () => {
  const price = (cents: number) => cents.toFixed(2)
  const isWide = (door: Ajar) => door.angle > 9
  const small = casesFor<number>().otherwise(() => null)
  const result = cases(some<Door | Date | number>())
    .on(typeOf('number'), (cents: number) => cents < 9, small)
    .on(typeOf('number'), price)
    .on(instanceOf(Date), (date: Date) => date.getTime())
    .on({ angle: (angle) => angle > 0 }, isWide, (door: Ajar) => door)
    .on({ type: anyOf('open') }, isOpen, some<(door: Open) => 'open'[]>())
    .on({ type: anyOf('shut', 'ajar') }, some<(door: Shut | Ajar) => true>())
    .exhaustive()
  const generic = <Given extends number | Date>(value: Given) =>
    cases(value)
      .on(typeOf('number'), price)
      .otherwise(() => null)
  expectTypeOf(result).toEqualTypeOf<string | number | Ajar | 'open'[] | true | null>()
  expectTypeOf(generic(1)).toEqualTypeOf<string | null>()
})

test('such a handler must take all that may reach it', () => {
  const chain = cases(some<number | string>())
  const price = (cents: number) => cents.toFixed(2)
  // @ts-expect-error: it gets a string
  chain.on(typeOf('string'), price)
  // @ts-expect-error: so does the test
  chain.on(typeOf('string'), price, () => 1)
  // @ts-expect-error: a predicate narrows nothing
  chain.on((value) => value, price)
  // @ts-expect-error: nor does a variable that could be any pattern
  chain.on(some<Pattern<number | string>>(), price)
  // @ts-expect-error: nor one of type unknown
  chain.on(some<unknown>(), price)
  // @ts-expect-error: nor one of type any
  chain.on(JSON.parse('1'), price)
})

type Flags = Record<`${'a' | 'b'}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}`, boolean>
const full = cases(some<Flags & { user: Date | null }>())
  .on({ user: null, a0: true }, () => 0)
  .on({ a1: true, b1: true }, () => 1)
  .on({ a2: true, b2: true }, () => 2)
  .on({ a3: true, b3: true }, () => 3)
  .on({ a4: true, b4: true }, () => 4)
  .on({ a5: true, b5: true }, () => 5)

test('with 64 combinations left, every arm counts', () => {
  full.on({ a0: true, b0: true }, ({ user }) => user.getTime())
  full.otherwise((flags) => flags.a5 && expectTypeOf(flags.b5).toEqualTypeOf<false>())
  full.on(anyOf({ a5: false }, { b5: false }), () => 6).exhaustive()
  // @ts-expect-error: a5 without b5 is missing
  full.on({ a5: false }, () => 6).exhaustive()
})

test('an arm that would leave more still narrows its handler, and takes what it covers whole', () => {
  const crowded = full.on({ a6: true, b6: true }, ({ b6 }) =>
    expectTypeOf(b6).toEqualTypeOf<true>(),
  )
  crowded.on({ a6: true }, ({ b6 }) => expectTypeOf(b6).toEqualTypeOf<boolean>())
  crowded.on({ a0: true }, ({ user }) => user.getTime())
  crowded.on({ a7: false }, () => 7).otherwise(({ a7 }) => expectTypeOf(a7).toEqualTypeOf<true>())
  crowded
    .on({ a7: false }, () => 7)
    .on({ a7: true }, () => 8)
    .exhaustive()
  crowded
    .on(anyOf({ a6: false }, { b6: false }), () => 7)
    // @ts-expect-error: nothing is left, but the types no longer know
    .exhaustive()
})

test('a wide union stays exact while its members are not multiplied', () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
  type Member<Tag> = Tag extends `${infer Group}${Digit}${Digit}`
    ? { type: Tag; group: Group; live: boolean; paid: boolean }
    : never
  cases(some<Member<`${'x' | 'y'}${Digit}${Digit}`>>())
    .on({ type: 'y00', live: true, paid: true }, () => 0)
    .on({ type: 'y00', live: true }, ({ paid }) => expectTypeOf(paid).toEqualTypeOf<false>())
    .on({ group: 'x', live: true }, () => 1)
    .on({ group: 'x' }, ({ live }) => expectTypeOf(live).toEqualTypeOf<false>())
    .on({ group: 'y' }, () => 2)
    .exhaustive()
})

test('a field with many literals is one combination', () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
  type Row<Tag> = { type: Tag; code: `${Digit}${Digit}`; live: boolean; paid: boolean }
  cases(some<Row<'a'> | Row<'b'>>())
    .on({ live: true, paid: true }, () => 0)
    .on({ live: true }, ({ paid }) => expectTypeOf(paid).toEqualTypeOf<false>())
})

test('a type parameter inside a member does not hold the chain up', () => {
  const first = <Item, Other>(list: Item[] | Other[]) =>
    cases(list)
      .on([anything], ([only]) => only)
      .on([], () => null)
      .on(anything, ([head]) => head)
      .exhaustive()
  const length = <Item>(list: ArrayLike<Item> | null) =>
    cases(list)
      .on({ length: typeOf('number') }, ({ length }) => length)
      .on(null, () => 0)
      .exhaustive()
  expectTypeOf(first<1, 2>).returns.toEqualTypeOf<1 | 2 | null>()
  expectTypeOf(length([1])).toEqualTypeOf<number>()
})

test('after arms that multiply the parts, a handler still relies on what later arms ruled out', () => {
  type Props = Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i', boolean> & {
    as: 'link' | 'button'
    href: string | undefined
    user: { name: string } | null
    load: { type: 'done'; text: string } | { type: 'failed'; code: number }
  }
  const crowded = cases(some<Props>())
    .on({ a: true, b: true, c: true }, () => 0)
    .on({ d: true, e: true, f: true }, () => 0)
    .on({ g: true, h: true, i: true }, () => 0)
  expectTypeOf([
    crowded
      .on({ as: 'link', href: undefined }, () => 0)
      .on({ b: false, e: false }, () => 0)
      .on({ as: 'link' }, ({ href }) => href.length)
      .otherwise(() => 0),
    crowded
      .on({ load: { type: 'done', text: typeOf('string') } }, () => 0)
      .otherwise(({ load }) => load.code),
    crowded
      .on({ user: null, a: true }, () => 0)
      .on({ user: null, a: false }, () => 0)
      .otherwise(({ user }) => user.name.length),
  ]).toEqualTypeOf<number[]>()
  crowded
    .on({ user: null, a: true }, () => 0)
    // @ts-expect-error: it is null if a is false
    .otherwise(({ user }) => user.name)
})
