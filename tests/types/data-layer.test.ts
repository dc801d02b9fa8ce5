// The errors, hovers and compile cost of the functions that know `ok`.
import { expect, test } from 'vitest'
import { completionsAt, errorsOf, hoverAt, instantiationsOf } from '../support/compiler.js'
import { prelude as shared, withGenericValues } from './snippets.js'

const prelude = `${shared}
import { all, attempt, attemptAsync } from '@unions/helpers'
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
  ['match(steps(function* (need) { yield* need(result) }), { _: () => 1 })', 'return one on each'],
  [
    'match(steps(function* (need) { return [yield* need(result)] }), { _: () => 1 })',
    "venum('ok', value)",
  ],
  [
    'match(steps(function* (need) { return String(yield* need(result)) }), { _: () => 1 })',
    "venum('ok', value)",
  ],
  ["attempt(() => later, 'bad')", 'use attemptAsync'],
  ["attempt(async () => JSON.parse(''), 'bad')", 'use attemptAsync'],
  ["attempt(() => 1, 'ok')", 'give the failure another'],
  ["attemptAsync(() => later, 'ok')", 'give the failure another'],
  ['attempt(() => 1, misspelt)', "Cannot find name 'misspelt'"],
  ['all([result], misspelt)', "Cannot find name 'misspelt'"],
  ["all([result], 'ok')", 'give the failure another'],
  ['all([result, later])', toAwait],
  ["all({ later }, 'bad')", toAwait],
  ['all(Promise.all([later]))', toAwait],
  [inBody('yield* need(all([later, later]))'), toAwait],
  [inBody("yield* need(attemptAsync(() => later, 'bad'))"), toAwait],
  ['all([result, unnamed])', 'can never be ok'],
  ['all(result)', 'an array or an object of { tag, data }'],
  ['all(doors)', 'an array or an object of { tag, data }'],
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
  ["attempt(() => 1, 'bad')", 'Variant<"ok", number> | Variant<"bad", unknown>'],
  [
    "attemptAsync(async () => 1, () => venum('bad'))",
    'Promise<Variant<"ok", number> | Variant<"bad", undefined>>',
  ],
  [
    "all([await get(1), venum('ok', 1)])",
    'Variant<"ok", [string, number]> | Variant<"offline", undefined> | Variant<"status", number>',
  ],
  [
    "all({ size: attempt(() => 1, 'bad') }, 'invalid')",
    'Variant<"ok", { size: number; }> | Variant<"invalid", { size?: Variant<"bad", unknown> | undefined; }>',
  ],
])('%s shows %s', (call, type) => {
  // The compiler orders a union by when it first met each member.
  const members = (text) =>
    text
      .replace(/^Promise<(.*)>$/, 'Promise | $1')
      .split(' | ')
      .sort()
  const shown = hoverAt(`${prelude}const ‸x = ${call}`).replace('const x: ', '')
  expect(members(shown)).toEqual(members(type))
})

const each = (size, write) => Array.from({ length: size }, (_, i) => write(i))
const results = (size) =>
  each(size, (i) => `declare const r${i}: Variant<'ok', { v${i}: 1 }> | Variant<'t${i}'>`).join(
    '\n',
  )

test.each([
  ['100 calls of attempt', each(100, (i) => `attempt(() => r${i}, 'f${i}')`).join('\n'), 19_600],
  [
    '100 calls of attemptAsync',
    each(100, (i) => `attemptAsync(async () => r${i}, () => venum('f${i}'))`).join('\n'),
    47_000,
  ],
  ['all, of a tuple of 50', `all([${each(50, (i) => `r${i}`)}])`, 19_700],
  ['all, of 50 fields, with a tag', `all({ ${each(50, (i) => `r${i}`)} }, 'bad').data`, 5_900],
  ['100 steps that need ok', inBody(each(100, (i) => `yield* need(r${i})`).join('\n')), 27_600],
])('%s stays within its instantiations', (_, code, budget) => {
  const imports = `import { type Variant, venum } from '@unions/core'
    import { all, attempt, attemptAsync, steps } from '@unions/helpers'`
  expect(instantiationsOf([imports, results(100), code].join('\n'))).toBeLessThanOrEqual(budget)
})
