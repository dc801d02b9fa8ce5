import { anything, cases } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, some } from '../../../tests/support/unions.js'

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
  expectTypeOf(grams).toEqualTypeOf<number>()
  expectTypeOf(rest).toEqualTypeOf<Unit<string> | null>()
})
