import { partition } from '@unions/array'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Card,
  type Door,
  type Http,
  type Input,
  type Load,
  type Open,
  type Parsed,
  type Shape,
  type Shut,
  Suit,
  some,
} from '../../../tests/support/unions.js'

test('groups are narrowed and optional', () => {
  const groups = partition(some<Door[]>())
  expectTypeOf(groups).toEqualTypeOf<{ open?: Open[]; shut?: Shut[]; ajar?: Ajar[] }>()
  // @ts-expect-error: may be absent
  groups.open.length
  // @ts-expect-error: no such tag
  groups.shot
})

test('every kind of tag names a group', () => {
  expectTypeOf(partition(some<Http[]>(), 'status')[200]?.[0]?.body).toEqualTypeOf<
    string | undefined
  >()
  expectTypeOf(partition(some<Parsed[]>(), 'success').false?.[0]?.issue).toEqualTypeOf<
    string | undefined
  >()
  expectTypeOf(partition(some<Card[]>())[Suit.Spades]?.[0]?.dig).toEqualTypeOf<number | undefined>()
  expectTypeOf(partition(some<Input[]>()).up?.[0]?.type).toEqualTypeOf<'up' | undefined>()
})

test('keeps a type parameter', () => {
  const values = <T>(loads: Load<T>[]) => {
    const { loaded = [] } = partition(loads)
    return loaded.map((load) => load.value)
  }
  expectTypeOf(values(some<Load<Date>[]>())).toEqualTypeOf<Date[]>()
})

test('asks for the key', () => {
  // @ts-expect-error: needs its key
  partition(some<Shape[]>())
})
