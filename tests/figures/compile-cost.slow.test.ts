// Holds type instantiations to their budgets, and the docs to the figures.
// To accept a change of figures: npm run test:slow -- compile-cost --update
import { expect, test } from 'vitest'
import { errorsOf, instantiationsOf, symbolsOf } from '../support/compiler.js'
import { fromRoot, read } from '../support/paths.js'
import { table, withSections } from '../support/sections.js'
import { costCases, exhaustiveCalls } from './cost-cases.js'
import { flatChains, largeGuard, patternCostCases } from './pattern-cost-cases.js'

const costs = costCases.flatMap(({ name, source, budgets }) =>
  Object.entries(budgets).map(([size, budget]) => [
    name,
    Number(size),
    instantiationsOf(source(Number(size))),
    budget,
  ]),
)

const chains = patternCostCases.map(({ name, share, ours, theirs }) => {
  const peer = instantiationsOf(theirs)
  return [name, instantiationsOf(ours), peer, Math.floor(peer / share)]
})

const flat = Object.entries({ 20: 29_500, 200: 467_000, 500: 2_000_000 }).map(([size, budget]) => [
  Number(size),
  instantiationsOf(flatChains(Number(size)).ours),
  budget,
])

const symbols = [
  ['2,000 exhaustive `when` calls on 10 members', symbolsOf(exhaustiveCalls(10)), 260_000],
  ['An arm on 50 strings, with a type guard for 2,000', symbolsOf(largeGuard), 11_400],
]

test.each(symbols)('%s: %i symbols, within %i', (_, count, budget) => {
  expect(count).toBeLessThanOrEqual(budget)
})

test.each(costs)('%s, %i members: %i instantiations, within %i', (_, _variants, count, budget) => {
  expect(count).toBeLessThanOrEqual(budget)
})

test.each(chains)('%s: %i instantiations beside %i, within %i', (_, ours, _theirs, budget) => {
  expect(ours).toBeLessThanOrEqual(budget)
})

test.each(flat)(
  'an arm for each of %i members: %i instantiations, within %i',
  (_, count, budget) => {
    expect(count).toBeLessThanOrEqual(budget)
  },
)

test('a chain of 100 arms compiles, on 100 members or on one that has 100 tags', () => {
  const { ours } = flatChains(100)
  expect(errorsOf(ours)).toEqual([])
  const oneMember = ours
    .replace(/; v\d+: number \} \| \{ type:/g, ' |')
    .replace(/x\.v\d+/g, 'x.v99')
  expect(errorsOf(oneMember)).toEqual([])
})

test("the benchmark's page has the current comparison with ts-pattern", async () => {
  const page = withSections(read('bench/README.md'), {
    chains: table([
      ['Chain', 'Instantiations', 'ts-pattern'],
      ...chains.map((row) => row.slice(0, 3)),
    ]),
  })
  await expect(page).toMatchFileSnapshot(fromRoot('bench/README.md'))
})

test('the page of budgets has the current counts', async () => {
  const page = withSections(read('tests/figures/README.md'), {
    instantiations: table([['Call', 'Members', 'Instantiations', 'Budget'], ...costs]),
    symbols: table([['Program', 'Symbols', 'Budget'], ...symbols]),
    flat: table([['Members and arms', 'Instantiations', 'Budget'], ...flat]),
  })
  await expect(page).toMatchFileSnapshot(fromRoot('tests/figures/README.md'))
})
