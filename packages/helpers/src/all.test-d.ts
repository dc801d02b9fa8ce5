import { type DataOf, type Variant, venum, type Without } from '@unions/core'
import { all, steps } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, type Result, some } from '../../../tests/support/unions.js'

type Odd = Variant<'odd', number>
type Blank = Variant<'blank'>
const size = some<Variant<'ok', number> | Odd>()
const name = some<Variant<'ok', string> | Blank>()

test('the data keeps its shape', () => {
  const [tuple, fixed, array] = [
    all([size, name]),
    all([size, name] as const),
    all([1].map(() => size)),
  ]
  expectTypeOf(tuple).toEqualTypeOf<Variant<'ok', [number, string]> | Odd | Blank>()
  expectTypeOf(fixed).toEqualTypeOf<typeof tuple>()
  expectTypeOf(array).toEqualTypeOf<Variant<'ok', number[]> | Odd>()
  const [object, record, empty] = [
    all({ size, name }),
    all(some<Record<string, typeof size>>()),
    all([]),
  ]
  expectTypeOf(object).toEqualTypeOf<Variant<'ok', { size: number; name: string }> | Odd | Blank>()
  expectTypeOf(record).toEqualTypeOf<Variant<'ok', Record<string, number>> | Odd>()
  expectTypeOf(empty).toEqualTypeOf<Variant<'ok', []>>()
  const spread = all([name, ...some<(typeof size)[]>()])
  expectTypeOf(spread).toEqualTypeOf<Variant<'ok', [string, ...number[]]> | Odd | Blank>()
})

test('a tag collects the failures', () => {
  const [list, object] = [all([size, name], 'bad'), all({ size, name }, 'bad')]
  expectTypeOf(list).toEqualTypeOf<
    Variant<'ok', [number, string]> | Variant<'bad', (Odd | Blank)[]>
  >()
  expectTypeOf(object).toEqualTypeOf<
    Variant<'ok', { size: number; name: string }> | Variant<'bad', { size?: Odd; name?: Blank }>
  >()
})

test('a tuple of 50 has exact types', () => {
  type Counting<List extends number[] = []> = List['length'] extends 50
    ? List
    : Counting<[...List, List['length']]>
  type Each<List> = { [At in keyof List]: Variant<'ok', List[At]> | Variant<'bad', List[At]> }
  const joined = all(some<Each<Counting>>())
  if (joined.tag === 'ok') expectTypeOf(joined.data).toEqualTypeOf<Counting>()
  else expectTypeOf(joined.data).toEqualTypeOf<Counting[number]>()
})

test('in steps, with promises that were awaited together', () => {
  const result = steps(async function* (need) {
    const [n, text] = yield* need(
      all(await Promise.all([Promise.resolve(size), Promise.resolve(name)])),
    )
    return text.repeat(n)
  })
  expectTypeOf(result).toEqualTypeOf<Promise<string | Odd | Blank>>()
})

test('generic data, elements, collections and tags', () => {
  const list = <T, E>(results: Result<T, E>[]): Result<T[], E> => all(results)
  const pair = <A, B, E>(a: Result<A, E>, b: Result<B, E>): Result<{ a: A; b: B }, E> =>
    all({ a, b })
  const needed = <T, E>(result: Result<T, E>): Result<T, E> =>
    steps(function* (need) {
      const [data] = yield* need(all([result]))
      return venum('ok', data)
    })
  const elements = <R extends typeof size>(result: R) => all([result, name])
  const array = <R extends Variant<string, unknown>>(
    results: R[],
  ): Variant<'ok', DataOf<R, 'ok'>[]> | Without<R, 'ok'> => all(results)
  const whole = <R extends Record<string, Variant<string, unknown>>>(fields: R) =>
    all(fields, 'bad')
  const tagged = <T extends string>(tag: T) => all([size], tag)
  expectTypeOf(list(some<Result<1, 2>[]>())).toEqualTypeOf<Result<1[], 2>>()
  const one = some<Result<1, 2>>()
  expectTypeOf(pair(one, one)).toEqualTypeOf<Result<{ a: 1; b: 1 }, 2>>()
  expectTypeOf(needed(one)).toEqualTypeOf<typeof one>()
  expectTypeOf(elements(size)).toEqualTypeOf<Variant<'ok', [number, string]> | Odd | Blank>()
  expectTypeOf(array([size])).toEqualTypeOf<Variant<'ok', number[]> | Odd>()
  expectTypeOf(whole({ size })).toEqualTypeOf<
    Variant<'ok', { size: number }> | Variant<'bad', { size?: Odd }>
  >()
  expectTypeOf(tagged('bad')).toEqualTypeOf<Variant<'ok', [number]> | Variant<'bad', Odd[]>>()
})

test('a value of type any is accepted', () => {
  all(JSON.parse(''))
  all([JSON.parse(''), size])
})

test('mistakes do not compile', () => {
  // @ts-expect-error: never ok
  all([size, venum('odd', 1)])
  // @ts-expect-error: never ok
  all({ size, odd: some<Odd | Blank>() }, 'bad')
  // @ts-expect-error: not awaited
  all([size, Promise.resolve(size)])
  // @ts-expect-error: not awaited
  all(Promise.all([size]))
  // @ts-expect-error: one variant
  all(size)
  // @ts-expect-error: no { tag, data }
  all(some<Door[]>())
  // @ts-expect-error: may be undefined
  all(some<{ size?: typeof size }>())
  // @ts-expect-error: a Set is not read
  all(new Set([size]))
  // @ts-expect-error: a symbol is not read
  all({ [Symbol.iterator]: size })
  // @ts-expect-error: ok is no failure
  all([size], 'ok')
})
