import { exclude } from '@unions/array'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Blur,
  type Door,
  type Input,
  type Open,
  type Press,
  type Shape,
  type Square,
  some,
} from '../../../tests/support/unions.js'

const doors = some<Door[]>()

test('narrows to the others', () => {
  expectTypeOf(exclude(doors, 'shut')).toEqualTypeOf<(Open | Ajar)[]>()
  expectTypeOf(exclude(doors, ['shut', 'ajar'])).toEqualTypeOf<Open[]>()
  expectTypeOf(exclude(some<Shape[]>(), 'kind', 'circle')).toEqualTypeOf<Square[]>()
  expectTypeOf(exclude(some<Input[]>(), 'up')).toEqualTypeOf<
    ((Press & { type: 'down' }) | Blur)[]
  >()
})

test('tags that are only possible rule nothing out', () => {
  expectTypeOf(exclude(doors, some<'open' | 'shut'>())).toEqualTypeOf<Door[]>()
  expectTypeOf(exclude(doors, some<'shut'[]>())).toEqualTypeOf<Door[]>()
  expectTypeOf(exclude(doors, some<['open'] | ['shut']>())).toEqualTypeOf<Door[]>()
  expectTypeOf(exclude(doors, ['shut', some<'open' | 'ajar'>()])).toEqualTypeOf<(Open | Ajar)[]>()
})

test('wrong tags and keys do not compile', () => {
  // @ts-expect-error: no such tag
  exclude(doors, 'shot')
  // @ts-expect-error: needs its key
  exclude(some<Shape[]>(), 'circle')
})
