// Each case is the source of a program, generated so that 4 and 16 variants are written out alike.
// It defines `run(values)`, or `step(value)`, whose results are added up.

export interface Case {
  name: string
  source: string
  /** Whether to build it with `@unions/unplugin`. */
  plugin?: boolean
}

/** Cases that get the same input and must give the same answer. The first is the baseline. */
export interface Suite {
  name: string
  variants: number
  values: number
  /** Whether the values are `{ tag, data }`, rather than flat with a `type`. */
  wrapped?: boolean
  cases: Case[]
}

const core = "import { match } from '@unions/core';"
const helpers = "import { create, when } from '@unions/helpers';"
const arrays = "import { filter, partition } from '@unions/array';"
const tsPattern = "import { isMatching, match } from 'ts-pattern';"
const effect = "import * as Match from 'effect/Match';"
const remeda = "import * as R from 'remeda';"

/** Source for each variant in turn. Variant `i` has the tag `t{i}` and the field `v{i}`. */
const each = (variants: number, write: (i: number) => string, between = ', ') =>
  Array.from({ length: variants }, (_, i) => write(i)).join(between)

const step = (setup: string, result: string) => `${setup}\nconst step = (value) => ${result}`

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
      name: '@unions, hoisted',
      source: step(`${imports} const table = ${table}`, `${ours}(value, table)`),
    },
    { name: '@unions, inline', source: inline },
    { name: 'unionize, hoisted', source: `${unionize}; const step = U.match(${table})` },
    { name: 'unionize, inline', source: step(unionize, `U.match(value, ${table})`) },
    { name: 'ts-pattern', source: step(tsPattern, `match(value)${patterns}.exhaustive()`) },
  ]
  if (wrapped) return cases
  // These two hand over the whole variant, so they are set beside `when`.
  return [
    ...cases,
    {
      name: 'variant, hoisted',
      source: step(
        `import { match } from 'variant'; const table = ${table}`,
        'match(value, table)',
      ),
    },
    {
      name: 'variant, inline',
      source: step("import { match } from 'variant'", `match(value, ${table})`),
    },
    { name: 'Effect, hoisted', source: `${effect} const step = Match.type().pipe(${effectTable})` },
    { name: 'Effect, inline', source: step(effect, `Match.value(value).pipe(${effectTable})`) },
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
      wrapped: true,
      cases: dispatchCases(variants, true),
    },
    { name: 'when', variants, values: 200_000, cases: dispatchCases(variants, false) },
    { name: 'guard', variants, values: 200_000, cases: guardCases },
  ]),
  // So few that the processor learns their order, which is the best case for a `switch`.
  { name: 'when', variants: 4, values: 1_000, cases: dispatchCases(4, false) },
  { name: 'guard', variants: 4, values: 1_000, cases: guardCases },
  ...[100_000, 1_000_000].flatMap((values) => [
    { name: 'filter', variants: 4, values, cases: filterCases },
    { name: 'partition', variants: 4, values, cases: partitionCases },
  ]),
]
