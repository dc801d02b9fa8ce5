// The errors and hovers of the functions that know `ok`.
import { expect, test } from 'vitest'
import { completionsAt, errorsOf, hoverAt } from '../support/compiler.js'
import { prelude as shared, withGenericValues } from './snippets.js'

const prelude = `${shared}
const get = async (n: number) => (n ? venum('ok', '') : n > 1 ? venum('offline') : venum('status', n))
`
const inBody = (statement) => `steps(async function* (need) { ${statement} })`
const toAwait = 'The value is a promise: await it'

const mistakes = [
  [inBody('yield* need(later)'), toAwait],
  [inBody("yield* need(later, 'ok')"), toAwait],
  [inBody("yield* need(result, 'okay')"), '"ok"'],
  [inBody('yield* need(unnamed)'), 'name the tag'],
  [inBody("yield* need(door, 'open')"), 'need takes { tag, data }'],
  [inBody("yield* need([result].pop(), 'ok')"), 'not null or undefined'],
  [inBody('yield* need([result])'), 'use all for several'],
  [inBody("yield* need([result], 'ok')"), 'use all for several'],
  [inBody("yield* need(misspelt(), 'ok')"), "Cannot find name 'misspelt'"],
  [inBody('yield need(await later)'), 'write yield* need'],
  [inBody("yield venum('late')"), 'to end with a value, return it'],
  ['match(steps(function* (need) { yield* need(result) }), { _: () => 1 })', 'return a variant'],
]

test.each(mistakes)('%s says only: %s', (snippet, advice) => {
  const errors = errorsOf(prelude + snippet)
  expect(errors).toEqual([expect.stringContaining(advice)])
  expect(errors[0].length).toBeLessThan(200)
})

test.each(mistakes.filter(([, advice]) => advice === toAwait))(
  '%s says to await a generic value too',
  (snippet) => {
    expect(errorsOf(prelude + withGenericValues(snippet))).toEqual([
      expect.stringContaining(toAwait),
    ])
  },
)

test('need offers the tags', () => {
  expect(completionsAt(prelude + inBody("yield* need(result, '‸')"))).toEqual(['err', 'ok'])
})

test.each([
  [
    inBody("return venum('ok', yield* need(await get(1)))"),
    'Promise<Variant<"ok", string> | Variant<"offline", undefined> | Variant<"status", number>>',
  ],
])('%s shows %s', (call, type) => {
  expect(hoverAt(`${prelude}const ‸x = ${call}`)).toBe(`const x: ${type}`)
})
