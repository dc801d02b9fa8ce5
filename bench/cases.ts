// The suites for tables, guards and arrays.
import { enumSuites } from './enum-cases.js'
import { helperSuites } from './helper-cases.js'
import { patternSuites } from './pattern-cases.js'
import { resultSuites } from './result-cases.js'
import { stepsSuites } from './steps-cases.js'
import { type Case, each, fewValues, type Suite, step } from './suite.js'

const core = "import { match } from '@unions/core';"
const helpers = "import { create, oneOf, when, whenValue } from '@unions/helpers';"
const arrays = "import { filter, partition } from '@unions/array';"
const tsPattern = "import { isMatching, match } from 'ts-pattern';"
const effect = "import * as Match from 'effect/Match';"
const remeda = "import * as R from 'remeda';"

function dispatchCases(variants: number, wrapped: boolean): Case[] {
  const [imports, ours, key, payload] = wrapped
    ? [core, 'match', 'tag', '.data']
    : [helpers, 'when', 'type', '']
  const table = `{ ${each(variants, (i) => `t${i}: (x) => x.v${i} + ${i}`)} }`
  const arms = each(variants, (i) => `case 't${i}': return value${payload}.v${i} + ${i}`, '; ')
  const patterns = each(
    variants,
    (i) => `.with({ ${key}: 't${i}' }, (x) => x${payload}.v${i} + ${i})`,
    '',
  )
  const inline = step(imports, `${ours}(value, ${table})`)
  const unionize = `import { ofType, unionize } from 'unionize';
    const U = unionize({ ${each(variants, (i) => `t${i}: ofType()`)} }, ${wrapped ? "{ value: 'data' }" : "{ tag: 'type' }"})`
  const effectTable = `Match.discriminatorsExhaustive('type')(${table})`

  const cases = [
    { name: 'switch', source: step('', `{ switch (value.${key}) { ${arms} } }`) },
    { name: '@unions, plugin', source: inline, plugin: true },
    {
      name: '@unions, built once',
      source: step(`${imports} const table = ${table}`, `${ours}(value, table)`),
    },
    { name: '@unions, inline', source: inline },
    {
      name: 'plain table',
      source: step(`const table = ${table}`, `table[value.${key}](value${payload})`),
    },
    { name: 'unionize, built once', source: `${unionize}; const step = U.match(${table})` },
    { name: 'unionize, inline', source: step(unionize, `U.match(value, ${table})`) },
    {
      name: 'ts-pattern',
      source: step(tsPattern, `match(value)${patterns}.exhaustive()`),
      values: fewValues,
    },
  ]
  if (wrapped) return cases
  // These two hand over the whole variant, so they are set beside `when`.
  return [
    ...cases,
    {
      name: 'variant, built once',
      source: step(
        `import { match } from 'variant'; const table = ${table}`,
        'match(value, table)',
      ),
    },
    {
      name: 'variant, inline',
      source: step("import { match } from 'variant'", `match(value, ${table})`),
    },
    {
      name: 'Effect, built once',
      source: `${effect} const step = Match.type().pipe(${effectTable})`,
    },
    { name: 'Effect, inline', source: step(effect, `Match.value(value).pipe(${effectTable})`) },
  ]
}

/** The value is itself the tag. */
function valueCases(variants: number): Case[] {
  const table = `{ ${each(variants, (i) => `t${i}: () => ${i * 7}`)} }`
  const inline = step(helpers, `whenValue(value, ${table})`)
  return [
    {
      name: 'switch',
      source: step(
        '',
        `{ switch (value) { ${each(variants, (i) => `case 't${i}': return ${i * 7}`, '; ')} } }`,
      ),
    },
    { name: '@unions, plugin', source: inline, plugin: true },
    {
      name: '@unions, built once',
      source: step(`${helpers} const table = ${table}`, 'whenValue(value, table)'),
    },
    { name: '@unions, inline', source: inline },
    { name: 'plain table', source: step(`const table = ${table}`, 'table[value](value)') },
    {
      name: 'ts-pattern',
      source: step(
        tsPattern,
        `match(value)${each(variants, (i) => `.with('t${i}', () => ${i * 7})`, '')}.exhaustive()`,
      ),
    },
  ]
}

/** Four variants, two of which share a handler. Their tags are strings, or an enum's members. */
function oneOfCases(isEnum: boolean): Case[] {
  const setup = isEnum ? `enum T { ${each(4, (i) => `T${i} = 't${i}'`)} }` : ''
  const tag = (i: number) => (isEnum ? `T.T${i}` : `'t${i}'`)
  const key = (i: number) => (isEnum ? `[${tag(i)}]` : `t${i}`)
  const shared = `...oneOf(value, [${tag(0)}, ${tag(1)}], (x) => x.type.length)`
  const own = `${key(2)}: (x) => x.v2, ${key(3)}: (x) => x.v3 + 3`
  const inline = step(helpers + setup, `when(value, { ${own}, ${shared} })`)
  const patterns = `.with({ type: ${tag(0)} }, { type: ${tag(1)} }, (x) => x.type.length)
    .with({ type: ${tag(2)} }, (x) => x.v2).with({ type: ${tag(3)} }, (x) => x.v3 + 3)`
  const arms = `case ${tag(0)}: case ${tag(1)}: return value.type.length
    case ${tag(2)}: return value.v2; case ${tag(3)}: return value.v3 + 3`
  return [
    { name: 'switch', source: step(setup, `{ switch (value.type) { ${arms} } }`) },
    { name: '@unions, plugin', source: inline, plugin: true },
    { name: '@unions, inline', source: inline },
    {
      name: '@unions, oneOf first',
      source: step(helpers + setup, `when(value, { ${shared}, ${own} })`),
      values: fewValues,
    },
    {
      name: 'ts-pattern',
      source: step(tsPattern + setup, `match(value)${patterns}.exhaustive()`),
      values: fewValues,
    },
  ]
}

const sum = (i: number, x: string) => `${x}.v${i} + ${i}`

/** A `switch`, beside `when` with the plugin and without. */
function tableCases(
  variants: number,
  result: (i: number, x: string) => string,
  handler = (i: number) => `(x) => ${result(i, 'x')}`,
  setup = '',
): Case[] {
  const arms = each(variants, (i) => `case 't${i}': return ${result(i, 'value')}`, '; ')
  const table = `{ ${each(variants, (i) => `t${i}: ${handler(i)}`)} }`
  const inline = step(helpers + setup, `when(value, ${table})`)
  return [
    { name: 'switch', source: step('', `{ switch (value.type) { ${arms} } }`) },
    { name: '@unions, plugin', source: inline, plugin: true },
    { name: '@unions, inline', source: inline },
  ]
}

/** Too long for the engine to inline, by a branch that is never taken. */
const longSum = (i: number, x: string) =>
  `${x}.v${i} < 0 ? ${each(30, (n) => `Math.sin(${x}.v${i} + ${n})`, ' + ')} : ${sum(i, x)}`

/** The largest table that the plugin compiles, of those whose handlers must all be created first. */
const madeHandlersCases = tableCases(
  8,
  sum,
  (i) => `same(h${i})`,
  `const same = (f) => f, ${each(8, (i) => `h${i} = (x) => ${sum(i, 'x')}`)}`,
)

/** The largest `matcher` that the plugin compiles. */
function matcherCases(): Case[] {
  const [byHand] = tableCases(8, sum) as [Case]
  const source = `import { matcher } from '@unions/helpers'
    const step = matcher({ ${each(8, (i) => `t${i}: (x) => ${sum(i, 'x')}`)} })`
  return [byHand, { name: '@unions, plugin', source, plugin: true }, { name: '@unions', source }]
}

/** Four unions of four variants, each matched in a place of its own, as in an application. */
function severalUnionsCases(): Case[] {
  const own = (union: number, write: (i: number) => string, between?: string) =>
    each(4, (n) => write(union * 4 + n), between)
  const table = (union: number) => `{ ${own(union, (i) => `t${i}: (x) => x.v${i} + ${i}`)} }`
  const tables = `const ${each(4, (union) => `table${union} = ${table(union)}`)};`
  const program = (setup: string, body: (union: number) => string) =>
    step(
      `${setup} const ${each(4, (union) => `f${union} = (value) => ${body(union)}`)}`,
      `{ switch (value.union) { ${each(4, (union) => `case ${union}: return f${union}(value)`, '; ')} } }`,
    )
  const inline = program(helpers, (union) => `when(value, ${table(union)})`)
  return [
    {
      name: 'switch',
      source: program(
        '',
        (union) =>
          `{ switch (value.type) { ${own(union, (i) => `case 't${i}': return value.v${i} + ${i}`, '; ')} } }`,
      ),
    },
    { name: '@unions, plugin', source: inline, plugin: true },
    {
      name: '@unions, built once',
      source: program(helpers + tables, (union) => `when(value, table${union})`),
    },
    { name: '@unions, inline', source: inline },
    { name: 'plain table', source: program(tables, (union) => `table${union}[value.type](value)`) },
  ]
}

const guardCase = (name: string, setup: string, test: string) => ({
  name,
  source: step(setup, `${test} ? 1 : 0`),
})
const guardCases = [
  guardCase('===', '', "value.type === 't1'"),
  guardCase('@unions is', "import { is } from '@unions/guards'", "is(value, 't1')"),
  guardCase('@unions isX', `${helpers} const U = create()`, 'U.isT1(value)'),
  guardCase(
    'unionize',
    "import { unionize } from 'unionize'; const U = unionize({ t1: {} }, { tag: 'type' })",
    'U.is.t1(value)',
  ),
  guardCase('variant', "import { isType } from 'variant'", "isType(value, 't1')"),
  guardCase('ts-pattern', tsPattern, "isMatching({ type: 't1' }, value)"),
]

const arrayCase = (name: string, setup: string, result: string) => ({
  name,
  source: `${setup}\nconst run = (values) => ${result}`,
})
const filterCases = [
  arrayCase('Array filter', '', "values.filter((value) => value.type === 't1')"),
  arrayCase('@unions', arrays, "filter(values, 't1')"),
  arrayCase('Remeda', remeda, "R.filter(values, (value) => value.type === 't1')"),
]
const partitionCases = [
  arrayCase('Remeda groupBy', remeda, 'R.groupBy(values, (value) => value.type)'),
  arrayCase('Remeda groupByProp', remeda, "R.groupByProp(values, 'type')"),
  arrayCase('@unions', arrays, 'partition(values)'),
  // Node 20 has no `Object.groupBy`.
  arrayCase(
    'Array reduce',
    '',
    'values.reduce((groups, value) => { (groups[value.type] ??= []).push(value); return groups }, {})',
  ),
]

export const suites: Suite[] = [
  ...[4, 16].flatMap((variants) => [
    {
      name: 'match',
      variants,
      values: 200_000,
      maker: (i: number) => `(n) => ({ tag: 't${i}', data: { v${i}: n } })`,
      cases: dispatchCases(variants, true),
    },
    { name: 'when', variants, values: 200_000, cases: dispatchCases(variants, false) },
    { name: 'guard', variants, values: 200_000, cases: guardCases },
  ]),
  {
    name: 'whenValue',
    variants: 4,
    values: 200_000,
    maker: (i) => `() => 't${i}'`,
    cases: valueCases(4),
  },
  { name: 'oneOf', variants: 4, values: 200_000, cases: oneOfCases(false) },
  { name: 'enum and oneOf', variants: 4, values: 200_000, cases: oneOfCases(true) },
  {
    name: 'four unions',
    variants: 16,
    values: 200_000,
    maker: (i) => `(n) => ({ type: 't${i}', union: ${i >> 2}, v${i}: n })`,
    cases: severalUnionsCases(),
  },
  { name: 'long handlers', variants: 16, values: 200_000, cases: tableCases(16, longSum) },
  { name: 'made handlers', variants: 8, values: 200_000, cases: madeHandlersCases },
  { name: 'matcher', variants: 8, values: 200_000, cases: matcherCases() },
  ...enumSuites,
  ...patternSuites,
  ...helperSuites,
  ...stepsSuites,
  ...resultSuites,
  // So few that the processor learns their order, which is the best case for a `switch`.
  { name: 'when', variants: 4, values: 1_000, cases: dispatchCases(4, false) },
  { name: 'guard', variants: 4, values: 1_000, cases: guardCases },
  ...[100_000, 1_000_000].flatMap((values) => [
    { name: 'filter', variants: 4, values, cases: filterCases },
    { name: 'partition', variants: 4, values, cases: partitionCases },
  ]),
]
