import { split } from '@unions/array'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Circle,
  type Door,
  type Open,
  type Shape,
  type Shut,
  type Square,
  some,
} from '../../../tests/support/unions.js'

test('narrows both halves', () => {
  expectTypeOf(split(some<Door[]>(), ['shut', 'ajar'])).toEqualTypeOf<[(Shut | Ajar)[], Open[]]>()
  expectTypeOf(split(some<Shape[]>(), 'kind', 'circle')).toEqualTypeOf<[Circle[], Square[]]>()
})

test('wrong tags and keys do not compile', () => {
  // @ts-expect-error: no such tag
  split(some<Door[]>(), 'shot')
  // @ts-expect-error: needs its key
  split(some<Shape[]>(), 'circle')
})
