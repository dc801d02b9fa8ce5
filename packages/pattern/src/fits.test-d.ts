import {
  anyOf,
  anything,
  cases,
  fits,
  instanceOf,
  not,
  type Pattern,
  typeOf,
} from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import {
  type Ajar,
  type Door,
  type Load,
  type Open,
  type Shut,
  some,
} from '../../../tests/support/unions.js'

test('narrows in both branches', () => {
  const door = some<Door | null>()
  if (fits(door, { type: 'shut' })) expectTypeOf(door).toEqualTypeOf<Shut>()
  else expectTypeOf(door).toEqualTypeOf<Open | Ajar | null>()
})

test('a failed test rules out only what is sure', () => {
  const [a, b, c] = some<[Door, Door, string | null]>()
  if (fits(a, { angle: (angle) => angle > 9 })) expectTypeOf(a.angle).toEqualTypeOf<number>()
  else expectTypeOf(a).toEqualTypeOf<Door>()
  if (fits(b, { locked: true })) expectTypeOf(b.locked).toEqualTypeOf<true>()
  else expectTypeOf(b).toEqualTypeOf<Door>()
  if (fits(c, (text) => text !== 'a' && Math.random() > 0.5))
    expectTypeOf(c).toEqualTypeOf<string | null>()
  else expectTypeOf(c).toEqualTypeOf<string | null>()
})

test('narrows unknown', () => {
  const input = some<unknown>()
  if (fits(input, { user: { name: typeOf('string') } }))
    expectTypeOf(input).toEqualTypeOf<{ user: { name: string } }>()
})

test('as a predicate, in a context and away from one', () => {
  const isShut = fits({ type: 'shut' })
  const [shut, present] = [
    some<Door[]>().filter(fits({ type: 'shut' })),
    some<(Door | null)[]>().filter(fits(not(null))),
  ]
  expectTypeOf(shut).toEqualTypeOf<Shut[]>()
  expectTypeOf(present).toEqualTypeOf<Door[]>()
  expectTypeOf(some<Door[]>().filter(isShut)).toEqualTypeOf<Shut[]>()
})

test('keeps a type parameter', () => {
  const value = <T>(load: Load<T>) => (fits(load, { value: anything }) ? load.value : null)
  expectTypeOf(value(some<Load<Date>>())).toEqualTypeOf<Date | null>()
})

test('a pattern that is wrong does not compile', () => {
  // @ts-expect-error: no such tag
  fits(some<Door>(), { type: 'shot' })
  // @ts-expect-error: no such key
  some<Door[]>().filter(fits({ type: 'shut', lockd: true }))
})

type Doc = { owner: string; title: string }
const me = some<string>()

test('a test that only may pass leaves no trace on an index signature', () => {
  type Json = string | number | null | { [key: string]: Json }
  const mine: Json[] = some<(Doc | null)[]>().filter(fits({ owner: me }))
  const doc = some<Doc | number>()
  const fields: Record<string, string> = fits(doc, { owner: me }) ? doc : {}
  expectTypeOf(mine).toEqualTypeOf<Json[]>()
  expectTypeOf(fields).toEqualTypeOf<Record<string, string>>()
  expectTypeOf(some<Doc[]>().filter(fits({ owner: me }))).toEqualTypeOf<Doc[]>()
})

test('a second such test rules nothing out either, and nor does one on a tuple', () => {
  const [doc, pair] = some<[Doc | number, [number, number] | string]>()
  if (typeof doc === 'number' || fits(doc, { owner: me })) {
    if (!fits(doc, { title: me })) expectTypeOf(doc).exclude<number>().toHaveProperty('title')
    if (typeof doc === 'number' || fits(doc, { title: me }))
      if (!fits(doc, { title: me })) expectTypeOf(doc).exclude<number>().not.toBeNever()
  }
  if (fits(pair, [(x) => x > 0, anything])) expectTypeOf(pair[1]).toEqualTypeOf<number>()
  else expectTypeOf(pair).toEqualTypeOf<[number, number] | string>()
})

test('used as a pattern, it covers only what it is sure of', () => {
  const isMine = some<(Doc | null)[]>().map(fits({ owner: me }))
  const rest = cases(some<{ doc: Doc | number }>())
    .on({ doc: fits({ owner: me }) }, () => null)
    .otherwise(({ doc }) => doc)
  expectTypeOf(isMine).toEqualTypeOf<boolean[]>()
  expectTypeOf(rest).toEqualTypeOf<Doc | number | null>()
})

test('a variable of type Pattern says what the predicate takes', () => {
  const allowed = fits(some<Pattern<Door>>())
  const door = some<Door | null>()
  if (fits(door, some<Pattern<Door | null>>())) expectTypeOf(door).toEqualTypeOf<Door | null>()
  expectTypeOf(allowed).toEqualTypeOf<(value: Door) => boolean>()
  expectTypeOf(some<Door[]>().filter(fits(some<Pattern<Door>>()))).toEqualTypeOf<Door[]>()
})

test('the value, or a tag, may be generic', () => {
  const angle = <Given extends Door>(door: Given) =>
    fits(door, { type: 'ajar' }) ? door.angle : door.type
  const ofType = <Tag extends Door['type']>(type: Tag) => some<Door[]>().filter(fits({ type }))
  expectTypeOf(angle(some<Door>())).toExtend<number | string>()
  expectTypeOf(ofType('open')).toEqualTypeOf<Door[]>()
})

test('a predicate inside a helper is typed', () => {
  const door = some<Door>()
  fits(door, not({ angle: (angle) => expectTypeOf(angle).toEqualTypeOf<number>() }))
  some<Door[]>().filter(
    fits({ angle: not((angle) => expectTypeOf(angle).toEqualTypeOf<number>()) }),
  )
})

test('a failed test leaves unknown all that it may be', () => {
  const input = some<unknown>()
  const isNoText = fits(not(typeOf('string')))
  if (!fits(input, not(instanceOf(Error)))) expectTypeOf(input).toBeUnknown()
  if (!fits(input, () => some<boolean>())) expectTypeOf(input).toBeUnknown()
  if (!fits(input, {})) expectTypeOf<number>().toExtend<typeof input>()
  if (!fits(input, anyOf({}, 1))) expectTypeOf<number>().toExtend<typeof input>()
  if (!isNoText(input)) expectTypeOf<string>().toExtend<typeof input>()
  if (!fits(input, anything)) expectTypeOf(input).toBeNever()
})

test('a failed test for one error leaves those that look like it', () => {
  type Failure = { error: TypeError; at: 1 } | { error: RangeError; at: 1 } | null
  const [error, other, failure] = some<[TypeError | RangeError, TypeError | string, Failure]>()
  if (fits(error, instanceOf(TypeError))) expectTypeOf(error.message).toEqualTypeOf<string>()
  else expectTypeOf(error.message).toEqualTypeOf<string>()
  if (!fits(other, instanceOf(TypeError))) expectTypeOf(other).toEqualTypeOf<string>()
  if (!fits(failure, { error: instanceOf(TypeError) }))
    expectTypeOf(failure?.at).toEqualTypeOf<1 | undefined>()
})

test('a failed test leaves a subtype of a member that is sure to pass', () => {
  const item = some<{ id: number } | { id: number; sold: Date } | null>()
  if (!fits(item, { sold: undefined })) expectTypeOf(item?.id).toEqualTypeOf<number | undefined>()
})
