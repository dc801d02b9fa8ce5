// Every function, on a union whose members all share a key of a generic type.
import { count, exclude, filter, filterBy, partition, split } from '@unions/array'
import { tagOf } from '@unions/core'
import { assertIs, guard, is } from '@unions/guards'
import {
  constructors,
  create,
  fold,
  map,
  matcher,
  oneOf,
  transform,
  when,
  whenPair,
} from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Result, some } from '../support/unions.js'

const results = some<Result<Date, Error>[]>()

test('with the key named', () => {
  const values = <T, E>(one: Result<T, E>, all: Result<T, E>[]) => [
    when(one, 'tag', { ok: (ok) => ok.data, _: () => undefined }),
    when(one, 'tag', { ...oneOf(one, 'tag', ['ok'], (ok) => ok.data), err: () => undefined }),
    fold(
      map(transform(one, 'tag', {}), 'tag', { ok: (ok) => ok }),
      'tag',
      { ok: (ok) => ok.data },
      () => undefined,
    ),
    whenPair(one, 'tag', one, 'tag', { ok: { err: (ok) => ok.data }, _: () => undefined }),
    whenPair(one, one, 'tag', { ok: { err: (ok) => ok.data }, _: () => undefined }),
    is(one, 'tag', 'ok') ? one.data : undefined,
    all.find(guard('tag', 'ok'))?.data,
    all.map(matcher('tag', { ok: (ok) => ok.data, _: () => undefined }))[0],
    filter(all, 'tag', 'ok')[0]?.data,
    exclude(all, 'tag', 'err')[0]?.data,
    split(all, 'tag', 'ok')[0][0]?.data,
    filterBy(all, 'tag', { ok: () => count(all, 'tag').ok === 1 && tagOf(one, 'tag') === 'ok' })[0]
      ?.data,
    partition(all, 'tag').ok?.[0]?.data,
    create<Result<T, E>, 'tag'>('tag').when(one, { ok: (ok) => ok.data, _: () => undefined }),
    constructors<Result<T, E>, 'tag'>('tag').ok({ data: some<T>() }).data,
  ]
  expectTypeOf(values(some<Result<Date, Error>>(), results)).toEqualTypeOf<(Date | undefined)[]>()
})

test('with the default key', () => {
  const values = <T, E>(one: Result<T, E>, all: Result<T, E>[]) => {
    const tag: 'ok' | 'err' = tagOf(one)
    const found = [
      when(one, { ok: (ok) => ok.data, _: () => undefined }),
      all.find(guard('ok'))?.data,
      partition(all).ok?.[0]?.data,
      all.find(create<Result<T, E>>().isOk)?.data,
    ]
    assertIs(one, 'ok')
    return tag === 'ok' ? found : [one.data]
  }
  expectTypeOf(values(some<Result<Date, Error>>(), results)).toExtend<(Date | undefined)[]>()
})
