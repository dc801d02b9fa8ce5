import { allOf, cases, instanceOf, typeOf } from '@unions/pattern'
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
