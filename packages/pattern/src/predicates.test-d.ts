import { anyOf, anything, arrayOf, cases, casesFor, fits, not, typeOf } from '@unions/pattern'
import { test } from 'vitest'
import { some } from '../../../tests/support/unions.js'

const [input, user] = some<[unknown, { name: string; saving?: Promise<Date> }]>()
const chain = cases(user)

test('a built-in class is no pattern and no test, though it can be called', () => {
  // @ts-expect-error: as the whole pattern
  fits(input, String)
  // @ts-expect-error: in a field
  chain.on({ name: Number }, () => 1)
  // @ts-expect-error: under a computed key
  chain.on({ [user.name]: Date }, () => 1)
  // @ts-expect-error: in a tuple, and with no `new`
  casesFor<unknown>().on([BigInt], () => 1)
  // @ts-expect-error: in helpers
  fits(not({ ids: arrayOf(anyOf(1, Symbol)) }))
  // @ts-expect-error: on one side of a ternary
  chain.on(user.name ? Object : { name: 'a' }, () => 1)
  // @ts-expect-error: as a test
  chain.on(anything, String, () => 1)
  // @ts-expect-error: in a helper that is a test
  chain.on(anything, not({ name: String }), () => 1)
})

test('nor is a function that answers with a promise', () => {
  // @ts-expect-error: as the whole pattern
  fits(input, some<(value: unknown) => PromiseLike<Date>>())
  // @ts-expect-error: in a field
  chain.on({ name: async (name) => name === 'root' }, () => 1)
  // @ts-expect-error: on only some calls
  chain.on({ name: (name) => name !== '' && some<Promise<boolean>>() }, () => 1)
  // @ts-expect-error: as a test
  chain.on(anything, async ({ name }) => name, String)
  // @ts-expect-error: with a generic result
  ;<Item>(box: { item: Item }) => cases(box).on(anything, async ({ item }) => item, String)
})

test('Boolean, a mock, and a function that may find a promise are sound', () => {
  type Mock = ((value: unknown) => boolean) & (new () => object) & CallableFunction
  const isSaving = ({ saving }: typeof user) => saving
  chain.on({ name: Boolean }, Boolean, () => 1)
  chain.on({ name: some<Mock>() }, some<Mock>(), () => 1)
  chain.on(isSaving, isSaving, () => 1)
  fits(input, { prototype: anything, '~standard': { vendor: typeOf('string') } })
})

test('so is one whose result is any, never or generic', () => {
  const parse = ({ name }: typeof user) => JSON.parse(name)
  chain.on(parse, parse, () => 1)
  chain.on(some<() => never>(), some<() => never>(), () => 1)
  ;<Result, Test extends (value: unknown) => boolean>(read: () => Result, passes: Test) =>
    chain
      .on(read, read, () => 1)
      .on({ name: read }, passes, () => 1)
      .otherwise(() => 0)
})
