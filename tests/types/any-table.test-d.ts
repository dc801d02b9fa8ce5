import { filterBy } from '@unions/array'
import { match } from '@unions/core'
import { create, fold, map, matcher, transform, when, whenPair, whenValue } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, type Result, some } from '../support/unions.js'

const table = JSON.parse('')
const [door, maybe] = some<[Door, Door | undefined]>()

test('a table of type any is accepted, and its result is what is expected', () => {
  const results: string[] = [
    when(maybe, table),
    when(maybe, 'type', table),
    match(some<Result<1, 2>>(), table),
    whenValue(maybe?.type, table),
    create<Door>().when(door, table),
  ]
  const generic = <A extends { type: string }>(action: A): string => when(action, table)
  expectTypeOf([...results, generic(door)]).toEqualTypeOf<string[]>()
})

test('with nothing expected, its result is unknown', () => {
  expectTypeOf(when(door, table)).toBeUnknown()
  expectTypeOf(whenPair(door, door, table)).toBeUnknown()
  expectTypeOf([door].map(matcher(table))).toEqualTypeOf<unknown[]>()
})

test('the functions that need only some handlers take it too', () => {
  expectTypeOf(fold(maybe, table, () => 1)).toBeNumber()
  expectTypeOf(map(maybe, table)).toEqualTypeOf<Door | undefined>()
  expectTypeOf(transform(maybe, table)).toEqualTypeOf<Door | undefined>()
  expectTypeOf(filterBy([door], table)).toEqualTypeOf<Door[]>()
})
