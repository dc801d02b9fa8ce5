import { anything, arrayOf, cases } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { some } from '../../../tests/support/unions.js'

interface Rows extends Array<{ id: number }> {
  count: number
}

test('a subtype of Array is narrowed by position, and keeps its own fields', () => {
  const user = cases('a@b'.match(/(\w+)@(\w+)/))
    .on([anything, 'root', anything], (found) => [found[2], found.index] as const)
    .otherwise(() => null)
  const first = cases(some<Rows | number[]>())
    .on([anything], ([only]) => only)
    .otherwise(() => null)
  const count = cases(some<Rows>())
    .on([], (none) => none.count)
    .on([anything, ...arrayOf(anything)], (rows) => rows.count + rows[0].id)
    .exhaustive()
  expectTypeOf(user).toEqualTypeOf<readonly [string, number | undefined] | null>()
  expectTypeOf(first).toEqualTypeOf<{ id: number } | number | null>()
  expectTypeOf(count).toEqualTypeOf<number>()
})

test('a branded tuple is covered by its positions', () => {
  const chain = cases(some<[boolean, string] & { brand: 'pair' }>()).on(
    [true, anything],
    (pair) => pair.brand,
  )
  expectTypeOf(chain.on([false, anything], ([, text]) => text).exhaustive()).toEqualTypeOf<string>()
  // @ts-expect-error: false is missing
  chain.exhaustive()
})

test('an iterable may be an array', () => {
  const first = cases(some<Iterable<Date> | number[]>())
    .on([anything], ([only]) => only)
    .otherwise(() => null)
  expectTypeOf(first).toEqualTypeOf<Date | number | null>()
})

test('a pattern has one spread at most', () => {
  // @ts-expect-error: two
  fits(some<string[]>(), [...arrayOf(anything), '--help', ...arrayOf(anything)])
  // @ts-expect-error: two
  fits(some<unknown>(), { all: [...arrayOf(1), ...arrayOf(2)] })
})

test('an element of a generic type takes a plain predicate', () => {
  const first = <Item>(pair: [Item, boolean], fallback: Item) =>
    cases(pair)
      .on([(item) => item !== fallback, true], ([item]) => item)
      .otherwise(() => fallback)
  expectTypeOf(first([new Date(), true], new Date())).toEqualTypeOf<Date>()
})

test('an empty array that is left beside longer ones keeps the type of its elements', () => {
  type Cart = { items: readonly string[] }
  const [words, cart] = some<[string[], Cart]>()
  const pair = cases([words, words]).on([[], []], (empty) =>
    expectTypeOf(empty).toEqualTypeOf<readonly [[], []]>(),
  )
  pair.otherwise(([left, right]) => left.includes('a') && right.includes('a'))
  pair.on([anything, [anything]], ([left]) => left.concat('a').map((word) => word.length))
  pair
    .on([[], anything], ([left, right]) =>
      expectTypeOf([left, right[0]] as const).toEqualTypeOf<readonly [[], string]>(),
    )
    .on([[anything, ...arrayOf(anything)], anything], () => 1)
    .exhaustive()
  cases({ mine: cart, yours: cart })
    .on({ mine: { items: [] }, yours: { items: [] } }, () => false)
    .otherwise(({ mine, yours }) => mine.items.includes('a') && yours.items.includes('a'))
  cases(words)
    .on([anything], () => false)
    .otherwise((rest) => {
      expectTypeOf(rest[0]).toEqualTypeOf<string | undefined>()
      return rest.includes('a')
    })
  cases(words)
    .on([anything, ...arrayOf(anything)], () => false)
    .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<[]>())
})
