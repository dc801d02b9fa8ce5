// Handlers that several matches share, so that a table has more than its union needs.
import { filterBy } from '@unions/array'
import { match, none, venum } from '@unions/core'
import { create, fold, map, matcher, oneOf, transform, when, whenValue } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { some } from '../support/unions.js'

const common = { offline: () => 'No connection', signedOut: () => new Date() }
const load = (id: number) => (id ? venum('ok', id) : venum('offline'))
const loaded = load(1)
type Loaded = typeof loaded

test('a spread or a variable may hold more, which adds nothing to the result', () => {
  const stored = { ...common, ok: () => 1 }
  const generic = <Given extends Loaded>(given: Given) =>
    match(given, { ok: (id) => id + 1, ...common })
  const results = {
    match: match(loaded, { ok: (id) => id, ...common }),
    stored: match(loaded, stored),
    when: when(loaded, { ...common, ok: ({ data }) => data }),
    keyed: when(loaded, 'tag', { ...common, ok: ({ data }) => data }),
    whenValue: whenValue(loaded.tag, { ...common, ok: (tag) => tag.length }),
    bound: create<Loaded>().when(loaded, { ...common, ok: ({ data }) => data }),
    matcher: [loaded].map(matcher({ ...common, ok: ({ data }) => data }))[0] ?? 0,
    none: match(some<Loaded | null>(), { ...common, ok: () => 1, [none]: () => 0 }),
    oneOf: match(loaded, { ...common, ...oneOf(loaded, ['ok'], ({ data }) => data) }),
    generic: generic(loaded),
  }
  expectTypeOf(results).toEqualTypeOf<Record<keyof typeof results, string | number>>()
})

test('the handlers still see the expected result', () => {
  const later = { offline: async () => 'later' as const, signedOut: () => 0 }
  const now = (): 'done' | 'later' =>
    match(loaded, { ...common, ok: () => 'done', offline: () => 'later' })
  const next = (): Promise<'done' | 'later'> =>
    match(loaded, { ok: async (_id) => 'done', ...later })
  expectTypeOf(now).returns.toEqualTypeOf<'done' | 'later'>()
  expectTypeOf(next).returns.resolves.toEqualTypeOf<'done' | 'later'>()
})

test('a missing case, a wrong handler and a name written in the call do not compile', () => {
  // @ts-expect-error: ok is missing
  match(loaded, { ...common })
  // @ts-expect-error: ok may be absent
  match(loaded, { ...common, ...some<{ ok?: () => 1 }>() })
  // @ts-expect-error: needs [none]
  match(some<Loaded | null>(), { ...common, ok: () => 1 })
  // @ts-expect-error: needs _
  whenValue(some<`on${string}`>(), { ...common })
  // @ts-expect-error: ok has a number
  match(loaded, { ...common, ...{ ok: (id: string) => id } })
  // @ts-expect-error: written in the call
  match(loaded, { ...common, ok: () => 1, declined: () => 2 })
})

test('beside a fallback, every name is checked', () => {
  const misspelt = { ofline: () => some<never>() }
  // @ts-expect-error: it would fall to _
  match(loaded, { ...misspelt, _: () => 1 })
  // @ts-expect-error: it would fall to the last argument
  fold(loaded, { ...misspelt, ok: () => 1 }, () => 1)
  // @ts-expect-error: it would be left as it is
  map(loaded, { ...misspelt, ok: (ok) => ok })
  // @ts-expect-error: it would be left as it is
  transform(loaded, { ...misspelt, ok: (ok) => ok })
  // @ts-expect-error: it would be left out
  filterBy([loaded], { ...misspelt, ok: () => true })
})
