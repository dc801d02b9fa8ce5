import { type Variant, type Venum, venum } from '@unions/core'
import { attempt, attemptAsync, steps } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Result, some } from '../../../tests/support/unions.js'

const count = some<() => number>()
const load = some<() => Promise<number>>()
type Counted = Variant<'ok', number> | Variant<'bad', unknown>

test('a tag has what was thrown as unknown data', () => {
  const [now, later] = [attempt(count, 'bad'), attemptAsync(load, 'bad')]
  expectTypeOf(now).toEqualTypeOf<Counted>()
  expectTypeOf(later).toEqualTypeOf<Promise<Counted>>()
  const either = attempt(count, some<'bad' | 'worse'>())
  expectTypeOf(either).toEqualTypeOf<Counted | Variant<'worse', unknown>>()
})

test('a function gives its variants, or only throws', () => {
  const sorted = attempt(count, (thrown) => {
    expectTypeOf(thrown).toBeUnknown()
    return thrown instanceof RangeError ? venum('range', thrown.message) : venum('other')
  })
  expectTypeOf(sorted).toEqualTypeOf<
    Variant<'ok', number> | Variant<'range', string> | Variant<'other'>
  >()
  const rethrown = attemptAsync(load, (thrown) => {
    throw thrown
  })
  expectTypeOf(rethrown).toEqualTypeOf<Promise<Variant<'ok', number>>>()
})

test('any becomes unknown', () => {
  type Parsed = Variant<'ok', unknown> | Variant<'bad', unknown>
  const now = attempt(() => JSON.parse(''), 'bad')
  const later = attemptAsync(async () => JSON.parse(''), 'bad')
  expectTypeOf(now).toEqualTypeOf<Parsed>()
  expectTypeOf(later).toEqualTypeOf<Promise<Parsed>>()
})

test('attemptAsync takes a thenable, or what may be no promise', () => {
  const later = attemptAsync(some<() => PromiseLike<number> | number>(), 'bad')
  expectTypeOf(later).toEqualTypeOf<Promise<Counted>>()
})

test('an expected type keeps literals', () => {
  type Door = Venum<{ ok: 'open' | 'shut'; bad: { why: 'stuck' | 'lost' } }>
  const now = (): Door =>
    attempt(
      () => 'open',
      () => venum('bad', { why: 'stuck' }),
    )
  const later = (): Promise<Door> =>
    attemptAsync(
      async () => 'open' as const,
      () => venum('bad', { why: 'stuck' }),
    )
  // @ts-expect-error: no such failure
  const wrong = (): Door => attempt(() => 'open' as const, 'worse')
  expectTypeOf([now, later, wrong]).not.toBeAny()
})

test('generic data, tags and failures', () => {
  const now = <T>(run: () => T): Result<T, unknown> => attempt(run, 'err')
  const later = <T>(run: () => Promise<T>): Promise<Result<T, unknown>> => attemptAsync(run, 'err')
  const tagged = <T extends string>(tag: T): Variant<'ok', number> | Variant<T, unknown> =>
    attempt(count, tag)
  const made = <E extends Variant<string, unknown>>(make: () => E): Variant<'ok', number> | E =>
    attempt(count, make)
  const needed = <T>(run: () => Promise<T>): Promise<Result<T[], unknown>> =>
    steps(async function* (need) {
      return venum('ok', [yield* need(await attemptAsync(run, 'err'))])
    })
  expectTypeOf(now(count)).toEqualTypeOf<Result<number, unknown>>()
  expectTypeOf(later(load)).toEqualTypeOf<Promise<Result<number, unknown>>>()
  expectTypeOf(tagged('bad')).toEqualTypeOf<Counted>()
  expectTypeOf(made(() => venum('bad', some<unknown>()))).toEqualTypeOf<Counted>()
  expectTypeOf(needed(load)).toEqualTypeOf<Promise<Result<number[], unknown>>>()
})

test('mistakes do not compile', () => {
  // @ts-expect-error: a promise
  attempt(load, 'bad')
  // @ts-expect-error: may be a promise
  attempt(some<() => number | PromiseLike<number>>(), 'bad')
  // @ts-expect-error: ok is no failure
  attempt(count, 'ok')
  // @ts-expect-error: may be ok
  attemptAsync(load, some<'ok' | 'bad'>())
  // @ts-expect-error: not a function
  attemptAsync(load(), 'bad')
  // @ts-expect-error: not a variant
  attempt(count, () => 'bad')
  // @ts-expect-error: anything may be thrown
  attempt(count, (error: Error) => venum('bad', error))
})
