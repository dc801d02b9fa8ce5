// Holds bytes to their budgets, and the docs to the figures.
// To accept a change of figures: npm test -- --update
import { expect, test } from 'vitest'
import { chartOf } from '../../bench/chart.js'
import { isLearnt, ratiosOf } from '../../bench/results.js'
import { fromRoot, read } from '../support/paths.js'
import { scratch } from '../support/run.js'
import { table, withSections } from '../support/sections.js'
import { bundleSize } from './bundle-size.js'
import { pluginSizes } from './plugin-size.js'
import { sizeCases, threeCases } from './size-cases.js'

const results = JSON.parse(read('bench/results.json'))
const bytes = sizeCases.map(({ name, source, budget }) => [name, bundleSize(source), budget])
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
const byVariants = (suite) =>
  `${suite.name}, ${suite.variants}${isLearnt(suite) ? ', predictable' : ''}`
const byValues = ({ name, values }) => `${name}, ${values.toLocaleString('en')} values`

const peers = table([Object.keys(threeCases), Object.values(threeCases).map(bundleSize)])
const plugin = await pluginSizes(scratch('tests'))
test("the README's byte counts are true", async () => {
  await expect(withSections(read('README.md'), { peers })).toMatchFileSnapshot(
    fromRoot('README.md'),
  )
})

test('compressed, the plugin makes one call smaller, and 200 at most 8% larger', () => {
  const [one, many] = plugin.map(([, , without, , withPlugin]) => withPlugin / without)
  expect(one).toBeLessThan(1)
  expect(many).toBeLessThan(1.08)
})

test.each(bytes)('%s: %i bytes, within %i', (_, size, budget) => {
  expect(size).toBeLessThanOrEqual(budget)
})

test('the performance page has the current figures', async () => {
  const page = withSections(read('docs/performance.md'), {
    bytes: table([['Imports', 'Bytes'], ...bytes.map(([name, size]) => [name, size])]),
    peers,
    plugin: table([
      ['', 'Minified', 'Compressed', 'With the plugin, minified', 'Compressed'],
      ...plugin,
    ]),
    machine: `Measured on ${results.machine}.`,
    dispatch: speedTable(['match', 'when'], byVariants),
    forms: speedTable(
      ['whenValue', 'oneOf', 'enum and oneOf', 'four unions', 'long handlers', 'large enum'],
      ({ name }) => name,
    ),
    patterns: speedTable(['flat pattern', 'nested pattern', 'tuple pattern'], byVariants),
    steps: speedTable(['steps', 'async steps'], ({ name }) => name),
    guard: speedTable(['guard'], byVariants),
    filter: speedTable(['filter'], byValues),
    partition: speedTable(['partition'], byValues),
    checks: table([
      ['Program', 'Members', '@unions', 'By hand', 'Mapped type'],
      ...results.checks.map(({ name, variants, ours, byHand, mappedType }) => [
        name,
        variants,
        ...[ours, byHand, mappedType].map((cost) =>
          cost ? `${cost.seconds} s, ${cost.megabytes} MB` : '',
        ),
      ]),
    ]),
    rewrites: table([['Calls', 'Milliseconds'], ...results.rewrites.map(Object.values)]),
  })
  await expect(page).toMatchFileSnapshot(fromRoot('docs/performance.md'))
})

test("the chart shows the benchmark's results", async () => {
  await expect(chartOf(results)).toMatchFileSnapshot(fromRoot('docs/speed.svg'))
})
