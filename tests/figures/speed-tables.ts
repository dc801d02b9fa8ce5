// The benchmark's results, as the tables of the docs.
import { verdictsOf } from '../../bench/floors.js'
import { isLearnt, type Results, ratiosOf, type SuiteResult } from '../../bench/results.js'
import { table } from '../support/sections.js'

/** A column for each suite, and a row for each of their cases. */
function ratioTable(suites: SuiteResult[], label: (suite: SuiteResult) => string) {
  const cases = [...new Set(suites.flatMap(({ nanoseconds }) => Object.keys(nanoseconds)))]
  const cell = (suite, name) => {
    const [baseline] = Object.keys(suite.nanoseconds)
    if (name === baseline) return `1 (${suite.nanoseconds[name].toFixed(1)} ns)`
    return ratiosOf(suite)[name]?.toFixed(2) ?? ''
  }
  return table([
    ['', ...suites.map(label)],
    ...cases.map((name) => [name, ...suites.map((suite) => cell(suite, name))]),
  ])
}

const byName = ({ name }) => name
const byVariants = (suite) =>
  `${suite.name}, ${suite.variants}${isLearnt(suite) ? ', predictable' : ''}`
const byValues = ({ name, values }) => `${name}, ${values.toLocaleString('en')} values`

/** The sections of `bench/README.md`. */
export function fullTables(results: Results) {
  const ratios = (label, ...names) =>
    ratioTable(
      results.suites.filter(({ name }) => names.includes(name)),
      label,
    )
  return {
    machine: `Measured on ${results.machine}.`,
    dispatch: ratios(byVariants, 'match', 'when'),
    enums: ratios(byVariants, 'enum of strings', 'enum of numbers'),
    'enum patterns': ratios(byVariants, 'cases, enum of strings'),
    matcher: ratios(byVariants, 'matcher'),
    forms: ratios(
      byName,
      ...['whenValue', 'oneOf', 'enum and oneOf', 'four unions', 'long handlers', 'made handlers'],
    ),
    patterns: ratios(byVariants, 'flat pattern', 'nested pattern', 'tuple pattern'),
    fits: ratios(byVariants, 'fits', 'stored fits'),
    pairs: ratios(byVariants, 'whenPair'),
    helpers: ratios(byVariants, 'create().when', 'map', 'constructors', 'is, half of the tags'),
    steps: ratios(byName, '3 steps', '24 steps', '3 async steps', '24 async steps'),
    results: ratios(
      byName,
      'attempt',
      'attempt, throwing',
      'attemptAsync',
      'all of 3',
      'all of 100',
    ),
    guard: ratios(byVariants, 'guard'),
    filter: ratios(byValues, 'filter'),
    partition: ratios(byValues, 'partition'),
    depths: table([
      ['Form', '`switch`', 'No plugin', 'Plugin'],
      ...results.depths.map(({ name, byHand, without, withPlugin }) => [
        name,
        byHand,
        without,
        withPlugin,
      ]),
    ]),
    floors: table([
      ['Ratio', 'Highest', 'Limit'],
      ...verdictsOf(results).map(({ ratio, highest, limit }) => [ratio, highest, limit]),
    ]),
    rewrites: table([['Calls', 'Milliseconds'], ...results.rewrites.map(Object.values)]),
  }
}

/** Each row's title, and the name and size of its suite. */
const hotLoops = [
  ['`when`, 4 members', 'when', 4],
  ['`when`, 16 members', 'when', 16],
  ['`when`, enum of 4 strings', 'enum of strings', 4],
  ['`when`, enum of 16 strings', 'enum of strings', 16],
  ['`when`, enum of 200 strings', 'enum of strings', 200],
  ['`when`, enum of 200 numbers', 'enum of numbers', 200],
  ['`cases`, 9 nested arms', 'nested pattern', 9],
  ['`cases`, 9 arms on a tuple', 'tuple pattern', 9],
]

/** Each column's title, and the names that its case goes by. */
const ways = {
  'By hand': ['switch', 'if'],
  Plugin: ['@unions, plugin'],
  'No plugin': ['@unions, inline', '@unions'],
  'Built once': ['@unions, built once'],
  'ts-pattern': ['ts-pattern'],
}

const rounded = (nanoseconds: number) => Number(nanoseconds.toPrecision(2))

const stepsTime = ({ suites }: Results, suite: string, name: string) =>
  rounded(suites.find((each) => each.name === suite).nanoseconds[name])

/** For `steps`, each column's title and the name of its case. */
const stepsWays = {
  'Early returns': 'early returns',
  Plugin: '@unions, plugin',
  'No plugin': '@unions',
  'better-result': 'better-result',
  neverthrow: 'neverthrow',
}

/** The sections of `docs/performance.md`. */
export function summaryTables(results: Results) {
  const { suites, checks } = results
  const timesOf = ([title, name, variants]) => {
    const { nanoseconds } = suites.find(
      (suite) => suite.name === name && suite.variants === variants && !isLearnt(suite),
    )
    const times = Object.values(ways).map((names) => names.find((each) => each in nanoseconds))
    return [title, ...times.map((each) => (each ? rounded(nanoseconds[each]) : ''))]
  }
  return {
    loop: table([['', ...Object.keys(ways)], ...hotLoops.map(timesOf)]),
    steps: table([
      ['', ...Object.keys(stepsWays)],
      ...['3 steps', '3 async steps'].map((suite) => [
        suite,
        ...Object.values(stepsWays).map((name) => stepsTime(results, suite, name)),
      ]),
    ]),
    checks: table([
      ['Program', 'Members', '@unions', 'By hand', 'Mapped type'],
      ...checks.map(({ name, variants, ours, byHand, mappedType }) => [
        name,
        variants,
        ...[ours, byHand, mappedType].map((cost) =>
          cost ? `${cost.seconds} s, ${cost.megabytes} MB` : '',
        ),
      ]),
    ]),
  }
}

/** The README's figures beside the Result libraries, given each one's bytes. */
export function resultLibraries(results: Results, bytes: Record<string, number>) {
  const libraries = Object.keys(bytes)
  const time = (suite: string, name: string) =>
    `${stepsTime(results, suite, name).toLocaleString('en')} ns`
  const both = (name: string) => `${time('3 steps', name)} and ${time('3 async steps', name)}`
  const figures = table([
    ['', ...libraries],
    ['Bytes', ...Object.values(bytes)],
    ['Three steps', ...libraries.map((name) => time('3 steps', name))],
    ['Three async steps', ...libraries.map((name) => time('3 async steps', name))],
  ])
  return `${figures}

The same chains with early returns take ${both('early returns')}. An optional [bundler plugin](packages/unplugin/README.md)
compiles \`steps\` into early returns, and it then takes ${both('@unions, plugin')}.`
}
