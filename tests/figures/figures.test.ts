// Holds bytes to their budgets, and the docs to the figures.
// To accept a change of figures: npm test -- --update
import { expect, test } from 'vitest'
import { chartOf } from '../../bench/chart.js'
import { fromRoot, read } from '../support/paths.js'
import { scratch } from '../support/run.js'
import { table, withSections } from '../support/sections.js'
import { bundleSize } from './bundle-size.js'
import { pluginSizes } from './plugin-size.js'
import { dataLayers, sizeCases, threeCases } from './size-cases.js'
import { fullTables, resultLibraries, summaryTables } from './speed-tables.js'

const results = JSON.parse(read('bench/results.json'))
const bytes = sizeCases.map(({ name, source, budget }) => [name, bundleSize(source), budget])
const sizesOf = (sources) => Object.entries(sources).map(([name, code]) => [name, bundleSize(code)])
const inOneRow = (sizes) => table([sizes.map(([name]) => name), sizes.map(([, size]) => size)])
const [matchSizes, resultSizes] = [threeCases, dataLayers].map(sizesOf)
const plugin = await pluginSizes(scratch('tests'))

test("the README's figures are true", async () => {
  const page = withSections(read('README.md'), {
    peers: inOneRow(matchSizes.filter(([name]) => !['Effect', 'ArkType'].includes(name))),
    results: resultLibraries(results, Object.fromEntries(resultSizes)),
  })
  await expect(page).toMatchFileSnapshot(fromRoot('README.md'))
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
    ...summaryTables(results),
  })
  await expect(page).toMatchFileSnapshot(fromRoot('docs/performance.md'))
})

test("the benchmark's page has the current figures", async () => {
  const page = withSections(read('bench/README.md'), {
    peers: inOneRow(matchSizes),
    'result bytes': inOneRow(resultSizes),
    plugin: table([
      ['', 'Minified', 'Compressed', 'With the plugin, minified', 'Compressed'],
      ...plugin,
    ]),
    ...fullTables(results),
  })
  await expect(page).toMatchFileSnapshot(fromRoot('bench/README.md'))
})

test("the chart shows the benchmark's results", async () => {
  await expect(chartOf(results)).toMatchFileSnapshot(fromRoot('docs/speed.svg'))
})
