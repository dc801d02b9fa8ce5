import { cases, typeOf } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { some } from '../../../tests/support/unions.js'

type Id = string & { brand: 'id' }
declare class Empty {}

test("'object' leaves what is an object only to the compiler", () => {
  const rest = {
    brand: cases(some<Id | { id: Id }>())
      .on(typeOf('object'), ({ id }) => [id])
      .otherwise((rest) => rest),
    class: cases(some<typeof Empty | { x: 1 }>())
      .on(typeOf('object'), ({ x }) => x)
      .otherwise((rest) => rest),
    iterable: cases(some<Iterable<string>>())
      .on(typeOf('object'), () => null)
      .otherwise((rest) => rest),
  }
  expectTypeOf(rest.brand).toEqualTypeOf<Id[] | Id>()
  expectTypeOf(rest.class).toEqualTypeOf<1 | typeof Empty>()
  expectTypeOf(rest.iterable).toEqualTypeOf<string | null>()
  cases(some<object>())
    .on(typeOf('object'), () => 1)
    // @ts-expect-error: it may be a function
    .exhaustive()
  cases(some<NonNullable<unknown>>())
    .on(typeOf('object'), () => 1)
    .on(typeOf('function'), () => 2)
    // @ts-expect-error: it may be a primitive
    .exhaustive()
})

test("'function' takes a class, and what 'object' leaves", () => {
  const kind = cases(some<object>())
    .on(typeOf('object'), () => 1)
    .on(typeOf('function'), () => 2)
    .exhaustive()
  const made = cases(some<typeof Empty | { name: string }>())
    .on(typeOf('function'), (type) => type.prototype)
    .on(typeOf('object'), ({ name }) => name)
    .exhaustive()
  expectTypeOf(kind).toEqualTypeOf<number>()
  expectTypeOf(made).toEqualTypeOf<Empty | string>()
  expectTypeOf(
    cases(some<Empty>())
      .on(typeOf('object'), () => 1)
      .exhaustive(),
  ).toEqualTypeOf<number>()
})
