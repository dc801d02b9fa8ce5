import { constructors } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Card,
  type Circle,
  type Door,
  type Http,
  type Input,
  type Instruction,
  Op,
  type Open,
  type Parsed,
  type Result,
  type Shape,
  type Shut,
  Suit,
} from '../../../tests/support/unions.js'

const make = constructors<Door>()

test('each constructor returns its member', () => {
  expectTypeOf(make.shut({ locked: true })).toEqualTypeOf<Shut>()
  expectTypeOf(make.open()).toEqualTypeOf<Open>()
  expectTypeOf(constructors<Shape, 'kind'>('kind').circle({ radius: 1 })).toEqualTypeOf<Circle>()
  expectTypeOf(constructors<{ type: 'note'; text?: string }>().note().text).toEqualTypeOf<
    string | undefined
  >()
})

test('every kind of tag has one', () => {
  expectTypeOf(constructors<Input>().up({ code: 'a' }).type).toEqualTypeOf<'up'>()
  expectTypeOf(constructors<Http, 'status'>('status')[404]().status).toEqualTypeOf<404>()
  expectTypeOf(
    constructors<Parsed, 'success'>('success').true({ value: 1 }).success,
  ).toEqualTypeOf<true>()
  expectTypeOf(constructors<Instruction>()[Op.Add]({ by: 1 }).type).toEqualTypeOf<Op.Add>()
  expectTypeOf(constructors<Card>()[Suit.Spades]({ dig: 1 }).type).toEqualTypeOf<Suit.Spades>()
})

test('a string tag that a name cannot stand for has none', () => {
  const odd = constructors<{ type: '404' | 'true' | 'then' | '007' }>()
  expectTypeOf<keyof typeof odd>().toEqualTypeOf<'007'>()
})

test('wrong fields and keys do not compile', () => {
  // @ts-expect-error: locked is required
  make.shut()
  // @ts-expect-error: stray field
  make.open({ locked: true })
  // @ts-expect-error: the tag is not a field
  make.shut({ type: 'shut', locked: true })
  // @ts-expect-error: needs its key
  constructors<Shape>()
  // @ts-expect-error: the tag would go under type
  constructors<Result<1, 2>>()
})
