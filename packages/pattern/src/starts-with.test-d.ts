import { anyOf, cases, fits, not, startsWith } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Card, some } from '../../../tests/support/unions.js'

type Text = { type: 'text' }
type Tool = { type: `tool-${string}`; input: number }
type Data = { type: `data-${string}`; data: Date }
type Part = Text | Tool | Data

test('it narrows and covers literals, templates and enums', () => {
  type Event =
    | { type: 'plan.made' | 'plan.ended'; plan: number }
    | { type: 'plan.paid' | 'bill.paid'; cents: bigint }
  const event = cases(some<Event>())
    .on({ type: startsWith('plan.') }, ({ type }) => [type])
    .otherwise(({ type }) => type)
  const part = cases(some<Part>())
    .on({ type: startsWith('tool-') }, (tool) => [tool])
    .on({ type: startsWith('d') }, ({ data }) => data)
    .on({ type: 'text' }, () => null)
    .exhaustive()
  const card = cases(some<Card>())
    .on({ type: startsWith('sp') }, ({ dig }) => dig)
    .on({ type: not(startsWith('sp')) }, ({ love }) => love)
    .exhaustive()
  expectTypeOf(event).toEqualTypeOf<('plan.made' | 'plan.ended' | 'plan.paid')[] | 'bill.paid'>()
  expectTypeOf(part).toEqualTypeOf<Tool[] | Date | null>()
  expectTypeOf(card).toEqualTypeOf<number>()
})

test('a type that only may have the prefix is narrowed, and stays', () => {
  const longer = cases(some<Part>()).on({ type: startsWith('tool-get') }, ({ type }) => [type])
  expectTypeOf(longer.otherwise((rest) => rest)).toEqualTypeOf<`tool-get${string}`[] | Part>()
  const [text, input, size] = some<[string | number, unknown, `${number}px` | 'auto']>()
  if (fits(text, startsWith('#'))) expectTypeOf(text).toEqualTypeOf<`#${string}`>()
  else expectTypeOf(text).toEqualTypeOf<string | number>()
  if (fits(input, startsWith('#'))) expectTypeOf(input).toEqualTypeOf<`#${string}`>()
  if (fits(size, startsWith('-'))) expectTypeOf(size).toEqualTypeOf<`${number}px` & `-${string}`>()
  // @ts-expect-error: no number starts so
  fits(size, startsWith('x'))
  cases(some<string>())
    .on(startsWith('#'), () => 1)
    // @ts-expect-error: other strings are left
    .exhaustive()
  cases(some<string>())
    .on(startsWith(''), () => 1)
    .exhaustive()
})

test('a prefix that could be one of several narrows, and covers nothing', () => {
  const either = cases(some<Part>())
    .on({ type: startsWith(some<'tool-' | 'data-'>()) }, (part) => [part])
    .otherwise((rest) => rest)
  const wide = cases(some<'a' | 1>())
    .on(startsWith(some<string>()), (text) => [text])
    .otherwise((rest) => rest)
  const generic = <Prefix extends 'tool-' | 'data-'>(prefix: Prefix) =>
    cases(some<Part>())
      .on({ type: startsWith(prefix) }, (part) => [part])
      .otherwise((rest) => rest)
  expectTypeOf(either).toEqualTypeOf<(Tool | Data)[] | Part>()
  expectTypeOf(wide).toEqualTypeOf<'a'[] | 'a' | 1>()
  expectTypeOf(generic('tool-')).toEqualTypeOf<(Tool | Data)[] | Part>()
})

test('a prefix that no value has does not compile', () => {
  // @ts-expect-error: misspelt
  cases(some<Part>()).on({ type: startsWith('tol-') }, () => 1)
  // @ts-expect-error: misspelt, beside one that is right
  cases(some<Part>()).on({ type: anyOf('text', startsWith('tol-')) }, () => 1)
  // @ts-expect-error: a number is no string
  cases(some<number>()).on(startsWith('1'), () => 1)
  // @ts-expect-error: nor is a prefix a number
  startsWith(1)
})

test('a guard or a variable of a template type gives no member that cannot exist', () => {
  const guarded = cases(some<Part>())
    .on({ type: some<(type: string) => type is `tool-${string}`>() }, (tool) => [tool])
    .otherwise((rest) => rest)
  const equal = cases(some<Part>())
    .on({ type: some<`tool-${string}`>() }, (tool) => tool)
    .otherwise(() => null)
  const ending = cases(some<`${string}.png` | `${string}.json` | `img/${string}`>())
    .on(some<(name: string) => name is `${string}.png`>(), (name) => name)
    .otherwise(() => null)
  expectTypeOf(guarded).toEqualTypeOf<Tool[] | Text | Data>()
  expectTypeOf(equal).toEqualTypeOf<Tool | null>()
  expectTypeOf(ending).toEqualTypeOf<`${string}.png` | (`img/${string}` & `${string}.png`) | null>()
})

test('such a guard or variable does not compile where no value fits it', () => {
  const isTool = some<(type: unknown) => type is Tool['type']>()
  const chain = cases(some<Text | Data>())
  // @ts-expect-error: no part is a tool
  chain.on({ type: isTool }, () => 1)
  // @ts-expect-error: nor equal to a tool's type
  chain.on({ type: some<Tool['type']>() }, () => 1)
  // @ts-expect-error: the same for fits
  fits(some<Data['type']>(), isTool)
})

test('a brand is kept, and hides no prefix', () => {
  type Id<Kind extends string> = `${Kind}_${string}` & { brand: Kind }
  const id = cases(some<Id<'user'> | Id<'team'>>())
    .on(startsWith('user_'), (user) => [user])
    .otherwise((team) => team)
  expectTypeOf(id).toEqualTypeOf<Id<'user'>[] | Id<'team'>>()
})
