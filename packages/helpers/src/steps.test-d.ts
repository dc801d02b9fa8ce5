import {
  type DataOf,
  type TagOf,
  type Variant,
  type Venum,
  venum,
  type Without,
} from '@unions/core'
import { steps } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, type Result, some } from '../../../tests/support/unions.js'

const half = (n: number) => (n % 2 === 0 ? venum('ok', n / 2) : venum('odd', n))
const request =
  some<() => Promise<Variant<'body', string> | Variant<'offline'> | Variant<'status', number>>>()

test('the result is what the body returns, and each variant that was not needed', () => {
  const plain = steps(function* (need) {
    const n = yield* need(half(4), 'ok')
    expectTypeOf(n).toEqualTypeOf<number>()
    return n > 0 ? venum('some', [n]) : venum('none')
  })
  expectTypeOf(plain).toEqualTypeOf<
    Variant<'odd', number> | Variant<'some', number[]> | Variant<'none'>
  >()

  const later = steps(async function* (need) {
    const body = yield* need(await request(), 'body')
    return half(yield* need(half(body.length), 'ok'))
  })
  expectTypeOf(later).toEqualTypeOf<
    Promise<
      | Variant<'offline'>
      | Variant<'status', number>
      | Variant<'odd', number>
      | Variant<'ok', number>
    >
  >()
})

test('several tags, and tags that are not certain', () => {
  const reply = some<Awaited<ReturnType<typeof request>>>()
  const listed = steps(function* (need) {
    return yield* need(reply, ['body', 'status'])
  })
  expectTypeOf(listed).toEqualTypeOf<string | number | Variant<'offline'>>()
  const all = steps(function* (need) {
    return yield* need(half(1), ['ok', 'odd'])
  })
  expectTypeOf(all).toEqualTypeOf<number>()
  const either = steps(function* (need) {
    return yield* need(reply, some<'body' | 'status'>())
  })
  expectTypeOf(either).toEqualTypeOf<string | number | typeof reply>()
})

test('generic variants, and steps inside steps', () => {
  const both = <A, B, E>(a: Result<A, E>, b: Result<B, E>): Result<[A, B], E> =>
    steps(function* (need) {
      return venum('ok', [yield* need(a, 'ok'), yield* need(b, 'ok')])
    })
  const first = steps(function* (need) {
    const [n] = yield* need(both(some<Result<1, Error>>(), some<Result<2, Error>>()), 'ok')
    return n
  })
  expectTypeOf(first).extract<number>().toEqualTypeOf<1>()
  const nested = steps(async function* (need) {
    const inner = steps(function* (need) {
      return venum('inner', yield* need(half(2), 'ok'))
    })
    return yield* need(inner, 'inner')
  })
  expectTypeOf(nested).toEqualTypeOf<Promise<number | Variant<'odd', number>>>()
})

test('a tag whose type is generic', () => {
  type Reply = Awaited<ReturnType<typeof request>>
  const take = <T extends Reply['tag']>(reply: Reply, tag: T) =>
    steps(function* (need) {
      return [yield* need(reply, tag)]
    })
  const takeAny = <R extends Variant<string, unknown>>(reply: R, tag: TagOf<R>) =>
    steps(function* (need) {
      yield* need(reply, tag)
      return null
    })
  expectTypeOf(take(some<Reply>(), 'body')).toEqualTypeOf<
    string[] | Variant<'offline'> | Variant<'status', number>
  >()
  expectTypeOf(takeAny(some<Reply>(), 'body')).toEqualTypeOf<Reply | null>()
})

test('an expected type keeps literals, and is checked', () => {
  type Outcome = Venum<{ odd: number; failed: 'timeout' | 'refused' }> | 'done'
  const plain = (): Outcome =>
    steps(function* (need) {
      return (yield* need(half(2), 'ok')) ? 'done' : venum('failed', 'timeout')
    })
  const later = async (): Promise<Outcome> =>
    steps(async function* (need) {
      return (yield* need(half(2), 'ok')) ? 'done' : venum('failed', 'timeout')
    })
  expectTypeOf([plain(), later()]).toEqualTypeOf<(Outcome | Promise<Outcome>)[]>()
  const offline = steps(async function* (need) {
    yield* need(await request(), ['body', 'status'])
    return 'done' as const
  })
  // @ts-expect-error: offline is no outcome
  some<Promise<Outcome>[]>().push(offline)
})

test('ok is the tag unless another is named', () => {
  const known = steps(function* (need) {
    return [yield* need(half(4))]
  })
  expectTypeOf(known).toEqualTypeOf<number[] | Variant<'odd', number>>()
  const generic = <R extends Variant<string, unknown>>(
    result: R,
  ): DataOf<R, 'ok'>[] | Without<R, 'ok'> =>
    steps(function* (need) {
      return [yield* need(result)]
    })
  expectTypeOf(generic(half(4))).toEqualTypeOf<typeof known>()
  const bounded = <R extends ReturnType<typeof half>>(result: R) =>
    steps(function* (need) {
      return [(yield* need(result)) + 1]
    })
  expectTypeOf(bounded(half(4))).toEqualTypeOf<typeof known>()
})

test('self is the type of this', () => {
  class Counter {
    #count = 2
    halve() {
      return steps(async function* (need) {
        this.#count = yield* need(half(this.#count))
        return this
      }, this)
    }
  }
  expectTypeOf(new Counter().halve()).toEqualTypeOf<Promise<Counter | Variant<'odd', number>>>()
  steps(function* (need) {
    // @ts-expect-error: may be undefined
    yield* need(half(this.type.length))
  }, some<Door | undefined>())
})

test('a value of type any is accepted, as by an early return', () => {
  const result = steps(function* (need) {
    expectTypeOf(yield* need(JSON.parse(''))).toBeAny()
    expectTypeOf(yield* need(JSON.parse(''), 'user')).toBeAny()
  })
  expectTypeOf(result).toBeAny()
})

test('a return in a finally block is among the results', () => {
  const result = steps(function* (need) {
    try {
      return yield* need(half(1))
    } finally {
      // biome-ignore lint/correctness/noUnsafeFinally: it is what is tested
      if (some<boolean>()) return null
    }
  })
  expectTypeOf(result).toEqualTypeOf<number | null | Variant<'odd', number>>()
})

test('mistakes do not compile', () => {
  steps(async function* (need) {
    // @ts-expect-error: no such tag
    yield* need(half(1), 'okay')
    // @ts-expect-error: never ok
    yield* need(await request())
    // @ts-expect-error: several
    yield* need([half(1)])
    // @ts-expect-error: not awaited
    yield* need(request(), 'body')
    // @ts-expect-error: may be undefined
    yield* need(some<Variant<'ok'> | undefined>(), 'ok')
    // @ts-expect-error: no { tag, data }
    yield* need(some<Door>(), 'open')
  })
  // @ts-expect-error: yield needs its star
  steps(function* (need) {
    yield need(half(1), 'ok')
  })
  // @ts-expect-error: only need may yield
  steps(function* (need) {
    yield* need(JSON.parse(''))
    yield venum('odd', 1)
  })
  // @ts-expect-error: only need may yield
  steps(async function* () {
    yield
  })
  // @ts-expect-error: not a generator
  steps(async () => 1)
  // @ts-expect-error: the body is given no this
  steps(function* (this: Door, need) {
    yield* need(half(this.type.length), 'ok')
  })
})
