// A key that only some members declare, as in the errors of RTK Query.
import { exclude, filter, partition } from '@unions/array'
import { match } from '@unions/core'
import { guard, is } from '@unions/guards'
import { create, fold, listTags, matcher, none, oneOf, when } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { some } from '../support/unions.js'

type Offline = { status: 'offline'; cause: string }
type Refused = { status: number; body: unknown }
type Thrown = { message?: string }
type Failure = Offline | Refused | Thrown
const [failure, failures] = some<[Failure, Failure[]]>()

test('a member that lacks the key goes to [none]', () => {
  expectTypeOf(
    when(failure, 'status', { offline: (f) => [f], _: (f) => ({ f }), [none]: (f) => () => f }),
  ).toEqualTypeOf<Offline[] | { f: Refused } | (() => Thrown)>()
  expectTypeOf(
    when(failure, 'status', {
      _: () => 0,
      [none]: () => 0,
      ...oneOf(failure, 'status', [401, 403], (f) => f.status),
    }),
  ).toExtend<number>()
  expectTypeOf(failures.map(matcher('status', { _: () => null, [none]: (f) => f }))).toEqualTypeOf<
    (Thrown | null)[]
  >()
  expectTypeOf(create<Failure, 'status'>('status').getType(failure)).toEqualTypeOf<
    'offline' | number | undefined
  >()
  expectTypeOf(listTags<Offline | Thrown, 'status'>()(['offline'])).toEqualTypeOf<
    readonly ['offline']
  >()
})

test('it fails every test for a tag', () => {
  expectTypeOf(is(failure, 'status', 'offline') ? [failure] : failure).toEqualTypeOf<
    Offline[] | Refused | Thrown
  >()
  expectTypeOf(filter(failures, 'status', 'offline')).toEqualTypeOf<Offline[]>()
  expectTypeOf(failures.filter(guard('status', 'offline'))).toEqualTypeOf<Offline[]>()
  expectTypeOf(exclude(failures, 'status', 'offline')).toEqualTypeOf<(Refused | Thrown)[]>()
})

test('what could throw does not compile', () => {
  // @ts-expect-error: needs [none]
  when(failure, 'status', { _: () => 1 })
  // @ts-expect-error: needs [none]
  fold(failure, 'status', {}, () => 1)
  // @ts-expect-error: has no [none]
  partition(failures, 'status')
  // @ts-expect-error: no member has this key
  is(failure, 'state', 'offline')
  // @ts-expect-error: it may hold an object
  when(failure, 'body', { _: () => 1, [none]: () => 2 })
  // @ts-expect-error: a string does not go to [none]
  when(some<Offline | string>(), 'status', { _: () => 1, [none]: () => 2 })
  // @ts-expect-error: the key must be named
  when(some<{ type: 'a' } | Thrown>(), { _: () => 1, [none]: () => 2 })
  // @ts-expect-error: match takes no key
  match(some<{ tag: 'a' } | Thrown>(), { _: () => 1, [none]: () => 2 })
})
