import { cases, fits, instanceOf, typeOf } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { some } from '../../../tests/support/unions.js'

declare class Ok<Value> {
  constructor(value: Value)
  value: Value
}
declare class Err<Cause> {
  constructor(cause: Cause)
  cause: Cause
}

test("a generic class keeps the value's type arguments", () => {
  const either = cases(some<Ok<number> | Err<string>>())
    .on(instanceOf(Ok), (ok) => ok.value)
    .on(instanceOf(Err), (err) => [err.cause])
    .exhaustive()
  const size = cases(some<Map<string, Date> | Set<Date>>())
    .on(instanceOf(Map), (map) => map.get(''))
    .on(instanceOf(Set), (set) => set.size)
    .exhaustive()
  expectTypeOf(either).toEqualTypeOf<number | string[]>()
  expectTypeOf(size).toEqualTypeOf<Date | undefined | number>()
})

test('it takes any class, and no other function', () => {
  class Money {
    private constructor(readonly cents: number) {}
  }
  const amounts = some<(Money | Date | string)[]>()
  const only = <Kind>(type: new () => Kind) => some<unknown[]>().filter(instanceOf(type))
  expectTypeOf(amounts.filter(instanceOf(Money))).toEqualTypeOf<Money[]>()
  expectTypeOf(amounts.filter(instanceOf(some<new () => Date>()))).toEqualTypeOf<Date[]>()
  expectTypeOf(amounts.filter(instanceOf<Date>(Date))).toEqualTypeOf<Date[]>()
  expectTypeOf(only(Date)).toEqualTypeOf<Date[]>()
  // @ts-expect-error: no class
  instanceOf(() => 1)
})

test('one kind of error does not cover another', () => {
  const error = some<Error>()
  const text = cases(error)
    .on(instanceOf(TypeError), (wrong) => wrong.message)
    .on(instanceOf(RangeError), (wrong) => wrong.message)
    .otherwise((other) => other.message)
  expectTypeOf(text).toEqualTypeOf<string>()
  cases(some<TypeError | RangeError>())
    .on(instanceOf(TypeError), () => 1)
    // @ts-expect-error: RangeError is missing
    .exhaustive()
  cases(some<TypeError | RangeError>())
    .on(instanceOf(TypeError), () => 1)
    .on(instanceOf(RangeError), () => 1)
    .exhaustive()
  cases(some<TypeError | Error>())
    .on(instanceOf(Error), () => 1)
    .exhaustive()
})

test('a class that has the shape of an earlier one still reaches its handler', () => {
  class NotFound extends Error {}
  class Denied extends Error {}
  const text = cases(some<{ error: NotFound | Denied }>())
    .on({ error: instanceOf(NotFound) }, ({ error }) => error.message)
    .on({ error: instanceOf(Denied) }, ({ error }) => error.message)
    .exhaustive()
  expectTypeOf(text).toEqualTypeOf<string>()
})

test('a subclass that adds only optional fields is narrowed to, and does not cover its parent', () => {
  class Job {
    id = 1
  }
  class Retry extends Job {
    after?: Date
  }
  class Timeout extends Error {
    ms?: number
  }
  const chain = cases(some<Job | null>()).on(instanceOf(Retry), (retry) => retry.after)
  const error = some<Error>()
  expectTypeOf(chain.otherwise((job) => [job])).toEqualTypeOf<Date | undefined | (Job | null)[]>()
  // @ts-expect-error: a plain Job is missing
  chain.on(null, () => 0).exhaustive()
  cases(some<Retry>())
    .on(instanceOf(Job), ({ after }) => after)
    .exhaustive()
  cases({ last: { error } }).on(
    { last: { error: instanceOf(Timeout) } },
    ({ last }) => last.error.ms,
  )
  if (fits(error, instanceOf(Timeout))) expectTypeOf(error.ms).toEqualTypeOf<number | undefined>()
  else expectTypeOf(error).toEqualTypeOf<Error>()
  const box = { error }
  if (fits(box, { error: instanceOf(Timeout) })) expectTypeOf(box.error).toEqualTypeOf<Timeout>()
  else expectTypeOf(box.error).toEqualTypeOf<Error>()
})

test('a primitive is an instance of no class', () => {
  class Marker {}
  const rest = cases(some<Date | string>())
    .on(instanceOf(Object), (date) => [date])
    .otherwise((text) => text)
  expectTypeOf(rest).toEqualTypeOf<Date[] | string>()
  const chain = cases(some<Marker | number>()).on(instanceOf(Marker), () => 1)
  chain.on(typeOf('number'), () => 2).exhaustive()
  // @ts-expect-error: a number is missing
  chain.exhaustive()
  // @ts-expect-error: nothing fits
  cases(some<string>()).on(instanceOf(String), () => 1)
})
