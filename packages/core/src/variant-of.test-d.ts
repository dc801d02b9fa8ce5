import type { VariantOf, Without } from '@unions/core'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Blur,
  type Circle,
  type Door,
  type Input,
  type Open,
  type Press,
  type Shape,
  type Shut,
  type Square,
  some,
} from '../../../tests/support/unions.js'

test('pick and drop members', () => {
  expectTypeOf<VariantOf<Door, 'shut' | 'ajar'>>().toEqualTypeOf<Shut | Ajar>()
  expectTypeOf<Without<Door, 'shut' | 'ajar'>>().toEqualTypeOf<Open>()
  expectTypeOf<VariantOf<Shape, 'circle', 'kind'>>().toEqualTypeOf<Circle>()
  expectTypeOf<Without<Shape, 'circle', 'kind'>>().toEqualTypeOf<Square>()
})

test('a member with several tags is on both sides', () => {
  expectTypeOf<VariantOf<Input, 'down'>>().toEqualTypeOf<Press & { type: 'down' }>()
  expectTypeOf<Without<Input, 'down'>>().toEqualTypeOf<(Press & { type: 'up' }) | Blur>()
  expectTypeOf<VariantOf<Input, 'down' | 'up'>>().toEqualTypeOf<Press>()
})

test('a misspelt tag does not compile', () => {
  // @ts-expect-error: no such tag
  some<VariantOf<Door, 'shot'>>()
  // @ts-expect-error: no such tag
  some<Without<Door, 'shot'>>()
})
