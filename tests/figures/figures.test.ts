// Holds bytes and instantiations to their budgets, and the docs to the figures.
// To accept a change of figures: npm test -- --update
import { expect, test } from 'vitest'
import { chartOf } from '../../bench/chart.js'
import { isLearnt, ratiosOf } from '../../bench/results.js'
import { targetsOf } from '../../bench/targets.js'
import { instantiationsOf } from '../support/compiler.js'
import { fromRoot, read } from '../support/paths.js'
import { table, withSections } from '../support/sections.js'
import { bundleSize } from './bundle-size.js'
import { costCases } from './cost-cases.js'
import { sizeCases, threeCases } from './size-cases.js'

const results = JSON.parse(read('bench/results.json'))
const bytes = sizeCases.map(({ name, source, budget }) => [name, bundleSize(source), budget])
const costs = costCases.flatMap(({ name, source, budgets }) =>
  Object.entries(budgets).map(([size, budget]) => [
    name,
    Number(size),
    instantiationsOf(source(Number(size))),
    budget,
  ]),
)

/** A column for each suite with one of the names, and a row for each of their cases. */
function speedTable(names, label) {
  const suites = results.suites.filter(({ name }) => names.includes(name))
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
const byVariants = (suite) => `${suite.name}, ${suite.variants}${isLearnt(suite) ? ', learnt' : ''}`
const byValues = ({ values }) => `${values.toLocaleString('en')} values`

test("the README's byte counts are true", async () => {
  const counts = table([
    bytes.map(([name]) => name),
    bytes.map(([, size]) => `${size.toLocaleString('en')} B`),
  ])
  await expect(withSections(read('README.md'), { bytes: counts })).toMatchFileSnapshot(
    fromRoot('README.md'),
  )
})

test.each(bytes)('%s: %i bytes, within %i', (_, size, budget) => {
  expect(size).toBeLessThanOrEqual(budget)
})

test.each(costs)('%s, %i variants: %i instantiations, within %i', (_, _variants, count, budget) => {
  expect(count).toBeLessThanOrEqual(budget)
})

test('the performance page has the current figures', async () => {
  const page = withSections(read('docs/performance.md'), {
    bytes: table([['Imports', 'Bytes', 'Budget'], ...bytes]),
    peers: table([Object.keys(threeCases), Object.values(threeCases).map(bundleSize)]),
    machine: `Measured on ${results.machine}.`,
    dispatch: speedTable(['match', 'when'], byVariants),
    guard: speedTable(['guard'], byVariants),
    filter: speedTable(['filter'], byValues),
    partition: speedTable(['partition'], byValues),
    targets: table([['Target', 'Measured', 'Result'], ...targetsOf(results)]),
    instantiations: table([['Call', 'Variants', 'Instantiations', 'Budget'], ...costs]),
  })
  await expect(page).toMatchFileSnapshot(fromRoot('docs/performance.md'))
})

test("the chart shows the benchmark's results", async () => {
  await expect(chartOf(results)).toMatchFileSnapshot(fromRoot('docs/speed.svg'))
})
