import { type DataOf, type Variant, type Venum, venum } from '@unions/core'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Result, some } from '../../../tests/support/unions.js'

test('keeps the literal tag and widens the data', () => {
  expectTypeOf(venum('ok', 1)).toEqualTypeOf<{ readonly tag: 'ok'; readonly data: number }>()
  expectTypeOf(venum('idle')).toEqualTypeOf<{ readonly tag: 'idle'; readonly data: undefined }>()
})

test('a function that returns several has their union as its type', () => {
  const parse = (text: string) => {
    if (text === '') return venum('empty')
    return text.length > 9 ? venum('long', text) : venum('ok', Number(text))
  }
  expectTypeOf<ReturnType<typeof parse>>().toEqualTypeOf<
    Venum<{ empty: undefined; long: string; ok: number }>
  >()
})

test('a declared union reaches the data', () => {
  const result: Result<'yes' | 'no', { code: 1 | 2 }> = some<boolean>()
    ? venum('ok', 'yes')
    : venum('err', { code: 2 })
  expectTypeOf(result.tag).toEqualTypeOf<'ok' | 'err'>()
  // @ts-expect-error: the payload belongs to the other tag
  some<Result<number, string>[]>().push(venum('ok', 'text'))
})

test('tags are strings, and variants are read-only', () => {
  // @ts-expect-error: not a string
  venum(1)
  // @ts-expect-error: read-only
  venum('ok', 1).data = 2
})

test('Venum and DataOf', () => {
  expectTypeOf<Result<number, string>>().toEqualTypeOf<
    Variant<'ok', number> | Variant<'err', string>
  >()
  expectTypeOf<DataOf<Result<number, string>, 'err'>>().toEqualTypeOf<string>()
  expectTypeOf<
    DataOf<{ kind: 'a'; data: 1 } | { kind: 'b'; data: 2 }, 'b', 'kind'>
  >().toEqualTypeOf<2>()
  // @ts-expect-error: no such tag
  some<DataOf<Result<number, string>, 'okay'>>()
})

test('the tag and the data may be type parameters', () => {
  const wrap = <T extends string, D>(tag: T, data: D): Variant<T, D> => venum(tag, data)
  const infer = <T extends string, D>(tag: T, data: D) => venum(tag, data)
  expectTypeOf(wrap('a', new Date())).toEqualTypeOf<Variant<'a', Date>>()
  expectTypeOf(infer('a', new Date())).toEqualTypeOf<Variant<'a', Date>>()
})

test("an expected literal is kept, though another member's data is any string or number", () => {
  type Reply = Venum<{
    text: string
    count: number
    failed: 'timeout' | 'refused'
    code: 404 | 500
  }>
  const replies: Reply[] = [venum('failed', 'timeout'), venum('code', 404), venum('text', 'any')]
  // @ts-expect-error: not one of the reasons
  replies.push(venum('failed', 'late'))
  expectTypeOf(venum('failed', 'timeout').data).toEqualTypeOf<string>()
})
