import { allOf, anyOf, anything, cases, instanceOf, typeOf } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { some } from '../../../tests/support/unions.js'

test('on unknown, each pattern adds to what the others showed', () => {
  const error = some<unknown>()
  const told = cases(error)
    .on(allOf(instanceOf(Error), { code: typeOf('number') }), ({ message, code }) => [
      message,
      code,
    ])
    .on(allOf({ id: typeOf('string') }, { done: typeOf('boolean') }), ({ id, done }) => done && id)
    .otherwise(() => null)
  expectTypeOf(told).toEqualTypeOf<(string | number)[] | string | false | null>()
  // @ts-expect-error: nothing is both
  cases(error).on(allOf(typeOf('string'), { code: 1 }), () => 1)
})

test('a list of patterns whose length is unknown covers nothing', () => {
  const chain = cases(some<'a' | 'b'>())
  const [letters, anythings] = some<['a'[], (typeof anything)[]]>()
  // @ts-expect-error: only 'a' fits, unless the list is empty
  chain.on(allOf(...letters), () => 1).exhaustive()
  // @ts-expect-error: so it is after a pattern that covers everything
  chain.on(allOf(anything, ...letters), () => 1).exhaustive()
  // @ts-expect-error: nothing fits if the list is empty
  chain.on(anyOf(...anythings), () => 1).exhaustive()
  chain.on(allOf(...letters), (letter) => expectTypeOf(letter).toEqualTypeOf<'a' | 'b'>())
  chain.on(allOf(...([anything, anything] as const)), () => 1).exhaustive()
})
