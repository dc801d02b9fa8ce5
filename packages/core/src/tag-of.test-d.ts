import { type TagOf, tagOf } from '@unions/core'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Door,
  type Http,
  type Input,
  type Mixed,
  type Result,
  type Shape,
  some,
} from '../../../tests/support/unions.js'

test('reads type, else tag, else the named key', () => {
  expectTypeOf(tagOf(some<Door>())).toEqualTypeOf<'open' | 'shut' | 'ajar'>()
  expectTypeOf(tagOf(some<Result<1, 2>>())).toEqualTypeOf<'ok' | 'err'>()
  expectTypeOf(tagOf(some<{ type: 'a'; tag: 'b' }>())).toEqualTypeOf<'a'>()
  expectTypeOf(tagOf(some<Http>(), 'status')).toEqualTypeOf<200 | 404 | -1>()
  expectTypeOf(tagOf(some<unknown>())).toEqualTypeOf<unknown>()
  expectTypeOf<TagOf<Input>>().toEqualTypeOf<'down' | 'up' | 'blur'>()
  expectTypeOf<TagOf<Shape, 'kind'>>().toEqualTypeOf<'circle' | 'square'>()
})

test('never guesses a key', () => {
  // @ts-expect-error: neither type nor tag
  tagOf(some<Shape>())
  // @ts-expect-error: one member has a type
  tagOf(some<Mixed>())
  // @ts-expect-error: a type may be there
  tagOf(some<{ tag: 'a'; type?: string }>())
  // @ts-expect-error: not in every member
  tagOf(some<Shape>(), 'radius')
})
