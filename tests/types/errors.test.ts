import { expect, test } from 'vitest'
import { errorsOf } from '../support/compiler.js'
import { read } from '../support/paths.js'
import { prelude, tags, withGenericValues } from './snippets.js'

/** The message for a snippet. There must be just one: a mistake sets off no others. */
function errorOf(snippet) {
  const errors = errorsOf(prelude + snippet)
  expect(errors).toHaveLength(1)
  return errors[0]
}

const exhaustive = [
  'when(ten, TABLE)',
  'when(unnamed, TABLE)',
  "when(ten, 'type', TABLE)",
  'match(unnamed, TABLE)',
  'whenValue(status, TABLE)',
  'create<Ten>().when(ten, TABLE)',
  ';[ten].map(matcher(TABLE))',
  'const f: (value: Ten) => unknown = matcher(TABLE)',
]

test.each(exhaustive.flatMap((call) => [1, 3, 9].map((count) => [call, count])))(
  '%s names %i missing tags early, in a short message',
  (call, count) => {
    const handlers = tags.slice(count).map((tag) => `${tag}: (value) => value`)
    const message = errorOf(call.replace('TABLE', `{ ${handlers} }`))
    for (const tag of tags.slice(0, count)) expect(message.slice(0, 200)).toContain(`"${tag}"`)
    expect(message).not.toContain('juliet')
    expect(message.length).toBeLessThan(400)
  },
)

test('the wording of a missing case and a missing pair', () => {
  expect(errorOf('when(door, { open: () => 1 })')).toBe(
    `The 'this' context of type 'void' is not assignable to method's 'this' of type 'MissingCase<"shut">'.`,
  )
  expect(errorOf('whenPair(door, result, { open: { ok: (a, b) => b } })')).toMatch(
    /MissingCase<"shut" \| "open.err">/,
  )
})

test.each([
  ['docs/guide.md', ["{ type: 'running', percent: (n) => n >= 90 }", "{ type: 'failed' }"]],
  ['docs/patterns.md', ["{ type: 'running' }"]],
])('%s quotes the wording of a missing arm', (page, patterns) => {
  const arms = patterns.map((pattern) => `.on(${pattern}, () => 1)`).join('')
  const errors = errorsOf(`import { cases } from '@unions/pattern'
    declare const job: { type: 'running'; percent: number } | { type: 'failed'; reason: string }
    cases(job)${arms}.exhaustive()`)
  expect(errors).toHaveLength(1)
  const quote = errors[0].replace(/\s+/g, ' ').replace('<', '&lt;').replace('>', '&gt;')
  expect(read(page)).toContain(`> ${quote}`)
})

// The type tests cannot show this: their exactOptionalPropertyTypes refuses such a handler by itself.
test.each([
  ['{ open: { _: () => 1 }, shut: { ok: undefined, err: () => 1 } }', 'shut.ok'],
  ['{ open: { _: () => 1 }, shut: { _: maybe && (() => 1), err: () => 1 } }', 'shut.ok'],
  ['{ open: { _: () => 1 }, shut: undefined }', 'shut'],
  ['{ open: { _: () => 1 }, _: undefined }', 'shut'],
])('in %s, what is undefined is missing', (table, missing) => {
  expect(errorOf(`whenPair(door, result, ${table})`)).toContain(`MissingCase<"${missing}">`)
})

test.each([
  'when(ten, { alpha: (a) => a, chralie: () => 1 })',
  'when(ten, { chralie: () => 1, _: (rest) => rest })',
  'match(unnamed, { chralie: () => 1, _: (rest) => rest })',
  'fold(ten, { alpha: (a) => a, chralie: () => 1 }, () => 0)',
  'map(ten, { alpha: (a) => a, chralie: () => ten })',
  'transform(ten, { alpha: (a) => a, chralie: () => ten })',
  'filterBy([ten], { alpha: () => true, chralie: () => true })',
  'create<Ten>().when(ten, { chralie: () => 1, _: (rest) => rest })',
  ';[ten].map(matcher({ chralie: () => 1, _: () => 0 }))',
  'whenPair(door, ten, { open: { chralie: () => 1 }, _: (a) => a })',
  'whenValue(status, { chralie: () => 1, _: (rest) => rest })',
  "filter([ten], ['chralie'])",
])('%s suggests the spelling', (snippet) => {
  expect(errorOf(snippet)).toMatch(/Did you mean (to write )?'"?charlie/)
})

test.each([
  'when(shape, { circle: () => 1, square: () => 2 })',
  "when({ tag: 'text', body: '' }, { _: () => 1 })",
  'fold(shape, {}, () => 1)',
  'map(shape, {})',
  'tagOf(shape)',
  "is(shape, 'circle')",
  ";[shape].filter(guard('circle'))",
  "filter([shape], 'circle')",
  'partition([shape])',
  'whenPair(door, shape, { _: () => 1 })',
  'create<typeof shape>()',
  'const table: WhenHandlers<typeof shape> = { _: () => 1 }',
  'constructors<typeof result>()',
  "create<typeof result>().constructor('ok')",
])('%s is told to name the key', (snippet) => {
  expect(errorOf(snippet)).toContain('name its key')
})

test.each([
  ['when(status, { _: () => 1 })', 'use whenValue'],
  ["when(1 as 1 | 2, 'type', { _: () => 1 })", 'use whenValue'],
  ["when(status, 'type', { _: () => 1 })", 'use whenValue'],
  ['match(status, { _: () => 1 })', 'use whenValue'],
  ["is(status, 'alpha')", 'use whenValue, or ==='],
  ['partition([status])', 'use whenValue'],
  ['whenValue(door, { _: () => 1 })', 'use when'],
  ['when(maybe, { _: () => 1 })', 'add a [none] handler'],
  ["when(maybe, 'type', { _: () => 1 })", 'add a [none] handler'],
  ["when(optional, 'kind', { a: () => 1 })", 'add a [none] handler'],
  ['fold(maybe, {}, () => 1)', 'add a [none] handler'],
  ['whenValue(maybe?.type, { open: () => 1, shut: () => 2 })', 'add a [none] handler'],
  ['whenValue(text, { [text]: () => 1 })', 'add a _ handler'],
  ['whenValue(text.length, { [text.length]: () => 1 })', 'add a _ handler'],
  ['whenValue(text, { a: () => 1 })', 'add a _ handler'],
  ['when({ type: text }, {} as Record<string, () => 1>)', 'add a _ handler'],
  [
    'match({ tag: text as Lowercase<string> }, {} as Record<Lowercase<string>, () => 1>)',
    'add a _ handler',
  ],
  ['whenPair({ type: text }, door, { [text]: { _: () => 1 } })', 'add a _ handler'],
  [
    'whenPair(door, { type: text }, { open: { [text]: () => 1 }, shut: { _: () => 1 } })',
    'add a _ handler',
  ],
  ['partition([maybe])', 'rule that out first'],
  ["count([maybe], 'type')", 'rule that out first'],
  ["partition([optional], 'kind')", 'rule that out first'],
  ['whenPair(door, maybe, { _: () => 1 })', 'rule that out first'],
])('%s says: %s', (snippet, advice) => {
  const message = errorOf(snippet)
  expect(message).toContain(advice)
  expect(message.length).toBeLessThan(400)
})

test.each([
  'match(later, { ok: () => 1, err: () => 2 })',
  'match(Math.random() ? later : result, { _: () => 1 })',
  'when(later, { _: () => 1 })',
  "when(later, 'tag', { _: () => 1 })",
  "whenValue(Promise.resolve('a'), { _: () => 1 })",
  'whenPair(door, later, { _: () => 1 })',
  'fold(later, {}, () => 1)',
  'map(later, {})',
  'transform(later, {})',
  "oneOf(later, ['ok'], () => 1)",
  'tagOf(later)',
  "is(later, 'ok')",
  "is(later, 'tag', 'ok')",
  "assertIs(later, 'ok')",
  ";[later].filter(guard('ok'))",
  ';[later].map(matcher({ _: () => 1 }))',
  "filter([later], 'ok')",
  "split([later], 'tag', 'ok')",
  'filterBy([later], {})',
  'partition([later])',
  "count([later], 'tag')",
])('%s says to await', (snippet) => {
  const message = errorOf(snippet)
  expect(message).toContain('The value is a promise: await it')
  expect(message.length).toBeLessThan(250)
})

test.each([
  'when(action, {} as { [T in A["type"]]?: () => R })',
  'fold(action, handlers, () => 0)',
  'map(action, handlers)',
])('in a generic function, %s has a short error', (call) => {
  const message = errorOf(
    `;<A extends { type: string }, R>(action: A, handlers: WhenHandlers<A, R>) => { ${call} }`,
  )
  expect(message).toContain('Pass a whole generic table to when or match')
  expect(message.length).toBeLessThan(320)
})

test.each([
  'when(door, { open: () => 1 })',
  "when(door, 'type', { open: () => 1 })",
  'match(result, { ok: () => 1 })',
  'match(door, { _: () => 1 })',
  'when(maybe, { _: () => 1 })',
  'when(shape, { _: () => 1 })',
  "when(shape, 'knd', { _: () => 1 })",
  'when(later, { _: () => 1 })',
  'when(status, { _: () => 1 })',
  'whenPair(door, result, { open: { ok: () => 1 } })',
  ';[door].map(matcher({ open: () => 1 }))',
  'fold(maybe, {}, () => 1)',
  'map(shape, {})',
  'transform(later, {})',
  "oneOf(door, ['shot'], () => 1)",
  "is(door, 'shot')",
  "is(shape, 'circle')",
  "assertIs(later, 'ok')",
  "filter([door], ['shutt'])",
  ";[door].filter(guard('shot'))",
  'filterBy([maybe], {})',
  'partition([maybe])',
  'count([shape])',
])('%s has the same error on a generic value', (call) => {
  expect(errorOf(withGenericValues(call))).toBe(errorOf(call))
})

test.each([
  'when(door, { shutt: (d) => d, _: (rest) => rest })',
  'fold(door, { open: (d) => d, shutt: () => 1 }, () => 1)',
  'map(door, { shutt: (d) => d })',
  'whenPair(door, door, { open: { shutt: () => 1 }, _: (a) => a })',
])('on a generic value, %s suggests the spelling', (call) => {
  expect(errorsOf(prelude + withGenericValues(call))[0]).toContain("Did you mean to write 'shut'?")
})

test.each([
  ["listTags<Door>()(['open'])", 'MissingCase<"shut">'],
  ["listTags<Door>()(['open', 'shut', 'open'])", 'ListedTwice<"open">'],
  ["listTags<Door>()(['open', 'shutt'])", `Did you mean '"shut"'`],
  ["listTags<typeof shape>()(['circle', 'square'])", 'name its key'],
  ['partition(Promise.all([later]))', 'If it is a promise, await it'],
  ["match(result, { ...oneOf(result, ['ok'], () => 1) })", 'MissingCase<"err">'],
])('%s says only: %s', (snippet, advice) => {
  const message = errorOf(snippet)
  expect(message).toContain(advice)
  expect(message.length).toBeLessThan(200)
})

test('a wrong result is reported where it is used, by its type', () => {
  expect(errorOf("const label: string = when(door, { open: () => 1, shut: () => '' })")).toBe(
    "Type 'string | number' is not assignable to type 'string'.\n  Type 'number' is not assignable to type 'string'.",
  )
})

test.each([
  [
    "cases(door).on({ type: 'open' }, () => 1).on({ locked: true }, () => 2)",
    '{ type: "shut"; locked: false; }',
  ],
  ["cases(card).on({ status: { kind: 'enabled' } }, () => 1)", '{ status: { kind: "frozen"; }; }'],
  [
    "cases([door, maybe]).on([anything, {}], () => 1).on([{ type: 'shut' }, undefined], () => 2)",
    '[{ type: "open"; }, undefined]',
  ],
  [
    ";<T>(v: { t: 'ok'; v: T } | { t: 'err' } | { t: 'wait' }) => cases(v).on({ t: 'wait' }, () => 1)",
    'MissingCase<{ t: "err"; }>',
  ],
  ['cases([ten, unnamed, ten])', '[{ type: "'],
  ['cases(status)', 'MissingCase<"'],
])('%s shows %s early, in a short message', (chain, shape) => {
  const message = errorOf(`${chain}.exhaustive()`)
  expect(message.slice(0, 200)).toContain(shape)
  expect(message.length).toBeLessThan(400)
})

test.each([
  ["cases(card).on({ status: { kind: 'frozn' } }, () => 1)", /Did you mean '"frozen"'/],
  [
    "cases(card).on({ id: 1, stats: { kind: 'frozen' } }, () => 1)",
    /Did you mean to write 'status'/,
  ],
  ["fits(door, { type: 'shut', lockd: true })", /Did you mean to write 'locked'/],
  ["cases(door).on({ type: 'open', locked: true }, () => 1)", /NoValueFitsThisPattern/],
  ["cases(door).on({ type: anyOf('open', 'shot') }, () => 1)", /NoValueFitsThisPattern/],
])('%s is an error at the pattern', (snippet, message) => {
  expect(errorOf(snippet)).toMatch(message)
})

test.each([
  ["cases(door).on('open', () => 1)", "The value is an object: write { type: 'open' }"],
  ["cases(door).on({ type: 'open' }, { type: 'shut' }, () => 1)", 'write anyOf(a, b)'],
  ["cases(status).on('alpha', 'bravo', () => 1)", 'write anyOf(a, b)'],
  [
    "cases(door).on({ type: ['open', 'shut'] }, () => 1)",
    'no array. For one of several, write anyOf(a, b)',
  ],
  [
    "cases(door).on({ type: anyOf('open', 'shot') }, () => 1)",
    `'shot' is misspelt: write one of", "open" | "shut"`,
  ],
  ['cases(door).on(anyOf({ lockd: true }), () => 1)', "'lockd' is no key here: write one of"],
  [
    "cases(door).on({ type: 'open', locked: anything }, () => 1)",
    'No member has this and the rest: remove one of them',
  ],
  ['cases([door, door]).on([anything], () => 1)', 'a pattern for each element. The length is", 2'],
  [
    'cases(card).on({ note: anyOf(null, undefined) }, () => 1)',
    'the value here is always", string',
  ],
  ['cases(card).on({ note: /a/ }, () => 1)', 'write a predicate'],
  ['cases(card).on({ status: { since: Error } }, () => 1)', 'write instanceOf(Class)'],
  [
    ';<T>(box: { held: T }) => cases(box).on({ held: null }, () => 1)',
    'It tests a generic part: write a predicate there, or widen the value',
  ],
])('%s says early: %s', (snippet, advice) => {
  expect(errorOf(snippet).slice(0, 200)).toContain(advice)
})

test('a tag in two oneOfs is named', () => {
  const table = "{ ...oneOf(door, ['open'], () => 1), ...oneOf(door, ['open', 'shut'], () => 2) }"
  expect(errorOf(`when(door, ${table})`)).toContain('InTwoOneOfs<"open">')
  expect(errorOf(`whenPair(door, door, { open: ${table}, _: () => 0 })`)).toContain(
    'InTwoOneOfs<"open">',
  )
})

test('beside shared handlers, a missing case is named, and not the spare ones', () => {
  const message = errorOf('match(result, { ...{ ok: () => 1, offline: () => 2 } })')
  expect(message).toContain("Property 'err' is missing")
})
