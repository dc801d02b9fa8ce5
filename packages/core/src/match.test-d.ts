import { type Handlers, match, type Variant, type Venum, venum } from '@unions/core'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, type Result, some } from '../../../tests/support/unions.js'

const result = some<Result<number, string>>()

test('handlers get the data, and the result is the union of theirs', () => {
  expectTypeOf(match(result, { ok: (n) => n, err: (text) => [text] })).toEqualTypeOf<
    number | string[]
  >()
})

test('_ gets the narrowed rest, wherever it stands', () => {
  expectTypeOf(match(result, { _: (rest) => rest, ok: (n) => n })).toEqualTypeOf<
    number | Variant<'err', string>
  >()
})

test('a member need not declare data', () => {
  const stored = some<{ tag: 'idle' } | { tag: 'ok'; data: number }>()
  expectTypeOf(match(stored, { idle: (data) => [data], ok: (n) => n })).toEqualTypeOf<
    unknown[] | number
  >()
})

test('matches chain', () => {
  const next = match(result, {
    ok: (n) => (n > 0 ? venum('some', n) : venum('none')),
    err: () => venum('none'),
  })
  expectTypeOf(next).toEqualTypeOf<Variant<'some', number> | Variant<'none'>>()
  const nested = match(match(result, { ok: (n) => venum('a', [n]), _: () => venum('b') }), {
    a: (ns) => ns,
    b: () => null,
  })
  expectTypeOf(nested).toEqualTypeOf<number[] | null>()
})

test('missing, stray and undefined handlers do not compile', () => {
  // @ts-expect-error: err is missing
  match(result, { ok: (n) => n })
  // @ts-expect-error: stray beside _
  match(result, { okay: () => 1, _: () => 0 })
  // @ts-expect-error: undefined handles nothing
  match(result, { ok: (n) => n, err: undefined })
  // @ts-expect-error: not a { tag, data } union
  match(some<Door>(), { _: () => 0 })
})

test('_: never takes unknown tags, and still needs the known ones', () => {
  expectTypeOf(
    match(result, { ok: () => 1, err: () => 2, _: (_unknown: never) => null }),
  ).toEqualTypeOf<number | null>()
  // @ts-expect-error: err would reach _
  match(result, { ok: () => 1, _: (_unknown: never) => null })
})

test('generic unions work in generic functions', () => {
  const mapOk = <A, B, E>(from: Result<A, E>, f: (a: A) => B): Result<B, E> =>
    match(from, { ok: (a) => venum('ok', f(a)), err: (error) => venum('err', error) })
  const unwrap = <T, E>(from: Result<T, E>, or: T) =>
    match(from, { ok: (value) => value, _: () => or })
  expectTypeOf(mapOk(result, String)).toEqualTypeOf<Result<string, string>>()
  expectTypeOf(unwrap(result, 0)).toEqualTypeOf<number>()
})

test('a declared return type reaches the handlers', () => {
  const door = (): Door =>
    match(result, { ok: (angle) => ({ type: 'ajar', angle }), err: () => ({ type: 'open' }) })
  expectTypeOf(door).returns.toEqualTypeOf<Door>()
  const coded = (): Result<number, { code: 1 | 2 }> =>
    match(result, { ok: (n) => venum('ok', n), err: () => venum('err', { code: 2 }) })
  expectTypeOf(coded().tag).toEqualTypeOf<'ok' | 'err'>()
  // @ts-expect-error: not a door
  some<Door[]>().push(match(result, { _: () => ({ type: 'gone' }) }))
})

test('recursive unions and async handlers', () => {
  type Tree = Venum<{ leaf: number; fork: [Tree, Tree] }>
  const sum = (tree: Tree): number =>
    match(tree, { leaf: (n) => n, fork: ([a, b]) => sum(a) + sum(b) })
  const later = async () =>
    match(some<Tree>(), { leaf: async (n) => n, fork: ([a]) => `${sum(a)}` })
  expectTypeOf(later).returns.resolves.toEqualTypeOf<number | string>()
})

test('Handlers types a table away from the call', () => {
  type Describe = Handlers<Result<number, string>, string>
  const full: Describe = { ok: (n) => n.toFixed(), err: (text) => text }
  const partial: Describe = { ok: (n) => n.toFixed(), _: (rest) => rest.tag }
  expectTypeOf(match(result, full)).toEqualTypeOf<string>()
  expectTypeOf(match(result, partial)).toEqualTypeOf<string>()
  expectTypeOf(match(result, some<Describe>())).toEqualTypeOf<string>()
  // @ts-expect-error: err is missing
  some<Describe[]>().push({ ok: () => '' })
  // @ts-expect-error: any handler may be absent
  match(result, some<Partial<Describe>>())
})
