// Unions that other people wrote, used as they are.
import { createAction, type UnknownAction } from '@reduxjs/toolkit'
import { filter, filterBy, partition } from '@unions/array'
import { create, fold, map, transform, when } from '@unions/helpers'
import type * as ESTree from 'estree'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { z } from 'zod'
import { type Load, some } from '../support/unions.js'

test('Redux Toolkit actions in a reducer', () => {
  const loaded = createAction<string[], 'list/loaded'>('list/loaded')
  const asked = createAction('list/asked')
  const reset = createAction('list/reset')
  type Action = ReturnType<typeof loaded | typeof asked | typeof reset>

  const reducer = (state: Load<string[]>, action: Action): Load<string[]> =>
    when(action, {
      'list/asked': () => ({ type: 'loading' }),
      'list/loaded': ({ payload }) => ({ type: 'loaded', value: payload }),
      'list/reset': () => ({ type: 'idle' }),
      // Redux sends actions of its own too.
      _: (_other: never) => state,
    })
  expectTypeOf(reducer({ type: 'idle' }, asked())).toEqualTypeOf<Load<string[]>>()
  expectTypeOf(filter(some<Action[]>(), loaded.type)).toEqualTypeOf<ReturnType<typeof loaded>[]>()
  // @ts-expect-error: list/reset is missing
  when(some<Action>(), { [asked.type]: () => 1, [loaded.type]: () => 2 })
})

test('Redux Toolkit actions whose type is any string', () => {
  expectTypeOf(
    when(some<UnknownAction>(), { 'list/fetch': (action) => action.type, _: () => null }),
  ).toEqualTypeOf<string | null>()
})

test("zod's discriminatedUnion and safeParse", () => {
  const schema = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('card'), last4: z.string() }),
    z.object({ kind: z.enum(['cash', 'voucher']), cents: z.number() }),
  ])
  const payment = schema.parse(null)
  expectTypeOf(
    when(payment, 'kind', { card: (p) => p.last4, cash: (p) => p.cents, voucher: () => null }),
  ).toEqualTypeOf<string | number | null>()
  expectTypeOf(map(payment, 'kind', { cash: (p) => ({ ...p, cents: 0 }) })).toEqualTypeOf(payment)
  expectTypeOf(
    transform(payment, 'kind', { voucher: ({ cents }) => ({ kind: 'cash', cents }) }),
  ).toEqualTypeOf(payment)
  expectTypeOf(
    when(schema.safeParse(null), 'success', {
      true: (r) => r.data.kind,
      false: (r) => r.error.issues.length,
    }),
  ).toEqualTypeOf<'card' | 'cash' | 'voucher' | number>()
  // @ts-expect-error: voucher is missing
  when(payment, 'kind', { card: () => 1, cash: () => 2 })
})

test('an ESTree node', () => {
  const node = some<ESTree.Node>()
  expectTypeOf(
    fold(node, { Identifier: (n) => n.name, NewExpression: (n) => n.arguments.length }, () => null),
  ).toEqualTypeOf<string | number | null>()
  // Three members share this tag.
  expectTypeOf(
    when(node, { Literal: (n) => n, _: () => null }),
  ).toEqualTypeOf<ESTree.Literal | null>()
  expectTypeOf(filterBy([node], { Identifier: (n) => n.name === 'x' })).toEqualTypeOf<
    ESTree.Identifier[]
  >()
  expectTypeOf([node].filter(create<ESTree.Node>().isIfStatement)).toEqualTypeOf<
    ESTree.IfStatement[]
  >()
  // One member has both of these.
  expectTypeOf(
    when(some<ESTree.Comment>(), { Line: (c) => c.type, Block: () => null }),
  ).toEqualTypeOf<'Line' | null>()
  // @ts-expect-error: misspelt
  when(node, { Identifer: () => 1, _: () => 0 })
})

test('PromiseSettledResult', () => {
  const values = <T>(settled: PromiseSettledResult<T>[]) => {
    const { fulfilled = [] } = partition(settled, 'status')
    return fulfilled.map((result) => result.value)
  }
  expectTypeOf(values(some<PromiseSettledResult<Date>[]>())).toEqualTypeOf<Date[]>()
})

test('done, as a stream reader gives it', () => {
  type Read<T> = { done: false; value: T } | { done: true; value?: undefined }
  const chunk = <T>(read: Read<T>) =>
    when(read, 'done', { false: ({ value }) => [value], true: () => null })
  expectTypeOf(chunk(some<Read<Date>>())).toEqualTypeOf<Date[] | null>()
})
