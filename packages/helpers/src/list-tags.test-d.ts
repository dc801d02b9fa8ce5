import { listTags } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Door,
  type Input,
  type Result,
  type Shape,
  some,
} from '../../../tests/support/unions.js'

test('the result is a readonly tuple, in the order given', () => {
  expectTypeOf(listTags<Door>()(['shut', 'open', 'ajar'])).toEqualTypeOf<
    readonly ['shut', 'open', 'ajar']
  >()
  expectTypeOf(listTags<Result<1, 2> | null>()(['ok', 'err'])).toEqualTypeOf<
    readonly ['ok', 'err']
  >()
  expectTypeOf(listTags<Input>()(['up', 'down', 'blur'])).toEqualTypeOf<
    readonly ['up', 'down', 'blur']
  >()
  expectTypeOf(listTags<{ kind: 'a' } | { kind: 'b' }, 'kind'>()(['a', 'b'])).toEqualTypeOf<
    readonly ['a', 'b']
  >()
})

test('bare values: strings, enums, numbers and booleans', () => {
  enum Suit {
    Hearts = 'hearts',
    Spades = 'spades',
  }
  enum Level {
    Low,
    High,
  }
  expectTypeOf(listTags<'asc' | 'desc' | undefined>()(['desc', 'asc'])).toEqualTypeOf<
    readonly ['desc', 'asc']
  >()
  expectTypeOf(listTags<Suit>()([Suit.Spades, Suit.Hearts])).toEqualTypeOf<
    readonly [Suit.Spades, Suit.Hearts]
  >()
  expectTypeOf(listTags<Level>()([Level.Low, Level.High])).toEqualTypeOf<
    readonly [Level.Low, Level.High]
  >()
  expectTypeOf(listTags<1 | '1' | boolean>()([1, '1', true, false])).toEqualTypeOf<
    readonly [1, '1', true, false]
  >()
  // @ts-expect-error: High is missing
  listTags<Level>()([Level.Low])
  // @ts-expect-error: false is missing
  listTags<boolean>()([true])
})

test('a list that may be wrong does not compile', () => {
  // @ts-expect-error: ajar is missing
  listTags<Door>()(['open', 'shut'])
  // @ts-expect-error: no such tag
  listTags<Door>()(['open', 'shut', 'ajar', 'gone'])
  // @ts-expect-error: repeated
  listTags<Door>()(['open', 'shut', 'ajar', 'open'])
  // @ts-expect-error: the array may hold anything
  listTags<Door>()(some<Door['type'][]>())
  // @ts-expect-error: the variable holds only one of them
  listTags<Door>()(['open', some<'shut' | 'ajar'>()])
  // @ts-expect-error: strings cannot be listed
  listTags<string>()(['a'])
  // @ts-expect-error: needs its key
  listTags<Shape>()(['circle'])
})
