import {
  type Complete,
  type Found,
  findHandler,
  type Outcome,
  type TagKey,
  tagMatches,
  type Wanted,
} from '@unions/core'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, type Shut, some } from '../../../tests/support/unions.js'

test('the deprecated names still work', () => {
  const only = <U, K extends TagKey<U>, const W extends Wanted<U, K>>(
    _value: U,
    _key: K,
    _tag: W,
  ) => some<Found<U, K, W>>()
  expectTypeOf(only(some<Door>(), 'type', 'shut')).toEqualTypeOf<Shut>()
  expectTypeOf<Outcome<{ sum: (a: 1, b: 2, c: 3) => 6 }, unknown>>().toEqualTypeOf<6>()
  expectTypeOf(tagMatches('a', ['a'])).toEqualTypeOf<boolean>()
  // @ts-expect-error: ajar is missing
  some<Complete<Door, 'type', 1>[]>().push({ open: () => 1, shut: () => 1 })
  // @ts-expect-error: nothing wanted
  tagMatches('a')
  // @ts-expect-error: there may be no handler
  findHandler({}, 'ok')()
})
