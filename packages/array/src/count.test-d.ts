import { count } from '@unions/array'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, type Parsed, type Shape, some } from '../../../tests/support/unions.js'

test('counts are optional, by tag', () => {
  expectTypeOf(count(some<Set<Door>>())).toEqualTypeOf<{
    open?: number
    shut?: number
    ajar?: number
  }>()
  expectTypeOf(count(some<Parsed[]>(), 'success')).toEqualTypeOf<{
    true?: number
    false?: number
  }>()
})

test('asks for the key', () => {
  // @ts-expect-error: needs its key
  count(some<Shape[]>())
})
