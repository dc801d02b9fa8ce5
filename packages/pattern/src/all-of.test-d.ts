import { allOf, anyOf, anything, cases, fits, instanceOf, typeOf } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Load, some } from '../../../tests/support/unions.js'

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

class Refused extends Error {
  attempts = 1
  reply?: { status: number }
}

test('a pattern may use what earlier ones proved', () => {
  const chain = cases(some<Error | string>())
  const isFinal = (error: Refused) => error.attempts > 3
  chain.on(allOf(instanceOf(Refused), { reply: { status: 404 } }), ({ reply }) => reply.status)
  chain.on(allOf(instanceOf(Error), instanceOf(Refused), { attempts: 1 }, isFinal), () => 1)
  cases({ error: some<Error>() }).on(
    { error: allOf(instanceOf(Refused), { attempts: 1 }) },
    () => 1,
  )
  // @ts-expect-error: misspelt
  chain.on(allOf(instanceOf(Refused), { attemps: 1 }), () => 1)
  // @ts-expect-error: it would be called before the class is tested
  chain.on(allOf(isFinal, instanceOf(Refused)), () => 1)
  // @ts-expect-error: in anyOf, an earlier pattern proves nothing
  chain.on(anyOf(instanceOf(Refused), isFinal), () => 1)
})

test('a predicate is given what the first two patterns proved', () => {
  cases(some<Error | string>())
    .on(
      allOf(typeOf('string'), (text) => expectTypeOf(text).toEqualTypeOf<string>()),
      () => 1,
    )
    .on(allOf(instanceOf(Refused), { attempts: (count) => count > 3 }), () => 1)
    .on(
      allOf(instanceOf(Refused), { reply: {} }, ({ reply }) => reply.status > 499),
      () => 1,
    )
  fits(some<unknown>(), { id: allOf(typeOf('number'), (id) => id > 0) })
  fits(
    some<{ id: number }>(),
    allOf(({ id }) => id > 0, { id: (id) => id < 9 }),
  )
})

test('the value, or a pattern, may be generic', () => {
  ;<Failure extends Error>(error: Failure) =>
    cases(error).on(allOf(instanceOf(Refused), { attempts: 1 }), ({ reply }) => reply)
  ;<Kind extends Error>(type: new () => Kind, error: Error) =>
    cases(error).on(allOf(instanceOf(type), { message: 'late' }), ({ name }) => name)
  ;<Kind extends Error>(type: new () => Kind, error: Error) =>
    cases(error).on(
      allOf(instanceOf(type), ({ message }) => message),
      (): null => null,
    )
  ;<Item>(load: Load<Item>) =>
    cases(load).on(
      allOf({ value: anything }, (found) => found.type),
      ({ value }): Item => value,
    )
})
