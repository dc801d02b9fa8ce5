import {
  anyOf,
  anything,
  arrayOf,
  cases,
  fits,
  instanceOf,
  not,
  type Pattern,
  typeOf,
} from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Ajar, type Door, type Open, type Shut, some } from '../../../tests/support/unions.js'

test('a generic guard covers only what it lets through', () => {
  const isDefined = <Value>(value: Value | null | undefined): value is Value => value != null
  const chain = cases(some<string | null>()).on(isDefined, (text) => text.length)
  expectTypeOf(chain.on(null, () => 0).exhaustive()).toEqualTypeOf<number>()
  // @ts-expect-error: null is missing
  chain.exhaustive()
})

test('a key that the pattern may lack narrows nothing', () => {
  const filter = some<{ type?: 'shut' }>()
  expectTypeOf(
    cases(some<Door>())
      .on(filter, (door) => [door])
      .otherwise((door) => door),
  ).toEqualTypeOf<Door[] | Door>()
})

test('a key that only an index signature offers may be missing', () => {
  const rest = {
    number: cases(some<Record<number, string>>())
      .on({ 0: anything }, () => null)
      .otherwise((all) => all),
    template: cases(some<Record<`data-${string}`, 1>>())
      .on({ 'data-id': 1 }, () => null)
      .otherwise((all) => all),
  }
  expectTypeOf(rest.number).toEqualTypeOf<Record<number, string> | null>()
  expectTypeOf(rest.template).toEqualTypeOf<Record<`data-${string}`, 1> | null>()
})

test('a pattern may have many keys', () => {
  type Keys =
    `${'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h'}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
  const first = cases(some<Record<Keys, boolean>>())
    .on(some<Record<Keys, true>>(), (all) => all.a0)
    .otherwise(() => null)
  expectTypeOf(first).toEqualTypeOf<true | null>()
})

test('a branded literal is its literal', () => {
  type Unit<Name> = Name & { readonly brand: 'unit' }
  const grams = cases(some<Unit<'kg' | 'lb'>>())
    .on(some<Unit<'kg'>>(), () => 1000)
    .on('lb', () => 454)
    .exhaustive()
  const rest = cases(some<Unit<string>>())
    .on(some<Unit<string>>(), () => null)
    .otherwise((unit) => unit)
  const unit = cases(some<{ unit: Unit<'kg'> }>())
    .on({ unit: 'kg' }, (weight) => weight.unit)
    .exhaustive()
  expectTypeOf(unit).toEqualTypeOf<Unit<'kg'>>()
  expectTypeOf(grams).toEqualTypeOf<number>()
  expectTypeOf(rest).toEqualTypeOf<Unit<string> | null>()
})

test('a variable need only overlap the value', () => {
  const bank = some<{ country: 'fr' | 'de' }>()
  const home = some<'fr' | 'de' | 'jp'>()
  const rest = cases(bank)
    .on({ country: home }, () => null)
    .on({ country: not(home) }, () => null)
    .otherwise((other) => other)
  expectTypeOf(rest).toEqualTypeOf<typeof bank | null>()
  // @ts-expect-error: no overlap
  cases(bank).on({ country: not(some<'jp' | 'us'>()) }, () => 1)
})

test('a pattern may be a ternary, an interface, or hold a generic tag', () => {
  interface Filter {
    type: 'open' | 'shut'
  }
  const door = some<Door>()
  const byTag = <Tag extends 'open' | 'ajar'>(type: Tag) => [
    cases(door)
      .on({ type }, (found) => found)
      .otherwise(() => null),
    cases(door)
      .on({ type: anyOf(type, 'open') }, (found) => found)
      .otherwise(() => null),
    cases(door.type)
      .on(type, () => null)
      .on(not(type), () => null)
      .otherwise(() => null),
  ]
  const either = cases(door)
    .on(
      some<boolean>() ? { type: 'shut', locked: true } : { type: 'ajar', angle: 1 },
      (found) => found.type,
    )
    .otherwise(() => null)
  expectTypeOf(byTag('open')).toEqualTypeOf<(Open | Ajar | null)[]>()
  expectTypeOf(either).toEqualTypeOf<'shut' | 'ajar' | null>()
  expectTypeOf(
    cases(door)
      .on(some<Filter>(), (found) => found)
      .otherwise(() => null),
  ).toEqualTypeOf<Open | Shut | null>()
  // @ts-expect-error: an instance, though the value has its keys
  cases(some<Error>()).on(new Error(), () => 1)
  // @ts-expect-error: a pattern for another type
  cases(door).on(some<Pattern<number>>(), () => 1)
  // @ts-expect-error: a pattern for another object
  cases(door).on(some<Pattern<{ id: number }>>(), () => 1)
})

test('a guard, or a class, may be for a type parameter', () => {
  const input = some<unknown>()
  const pick = <Kind extends Error>(type: new () => Kind): Kind | null =>
    cases(input)
      .on(instanceOf(type), (error) => error)
      .otherwise(() => null)
  const all = <Item>(isItem: (value: unknown) => value is Item): Item[] =>
    fits(input, arrayOf(isItem)) ? input : []
  const has = <Item>(box: { held: unknown }, isItem: (value: unknown) => value is Item) =>
    fits(box, { held: isItem })
  expectTypeOf(pick(RangeError)).toEqualTypeOf<RangeError | null>()
  expectTypeOf(all(instanceOf(Date))).toEqualTypeOf<Date[]>()
  expectTypeOf(has).returns.toEqualTypeOf<boolean>()
})

test('an object pattern leaves a string that passes for the object', () => {
  const chain = cases(some<ArrayLike<string>>()).on({ length: typeOf('number') }, () => 1)
  expectTypeOf(chain.otherwise((rest) => rest)).toEqualTypeOf<number | string>()
  chain.on(typeOf('string'), () => 2).exhaustive()
  // @ts-expect-error: a string is missing
  chain.exhaustive()
  cases(some<{ name: ArrayLike<string> }>())
    .on({ name: { length: anything } }, () => 1)
    // @ts-expect-error: so it is in a field
    .exhaustive()
  cases(some<ArrayLike<number> | { length?: number } | { length: number }>())
    .on({ length: anyOf(undefined, typeOf('number')) }, () => 1)
    .exhaustive()
})
