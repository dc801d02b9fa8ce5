// What a run must hold. Every ratio is of costs that were measured side by side, so lower is better.
import { isLearnt, type Results, type SuiteResult } from './results.js'

type Ratios = (results: Results) => number[]

const [plugin, inline, ours] = ['@unions, plugin', '@unions, inline', '@unions']
const builtOnce = '@unions, built once'

const timeOf = ({ nanoseconds }: SuiteResult, name: string) => nanoseconds[name] ?? Number.NaN

/** One case's time over another's, in each suite with one of the names and sizes. */
const times =
  (name: string, other: string, names: string[], sizes?: number[]): Ratios =>
  ({ suites }) =>
    suites
      .filter((suite) => names.includes(suite.name) && !isLearnt(suite))
      .filter(({ variants }) => sizes?.includes(variants) ?? true)
      .map((suite) => timeOf(suite, name) / timeOf(suite, other))

const pluginOverNone: Ratios = ({ suites }) =>
  suites
    .filter(({ nanoseconds }) => plugin in nanoseconds)
    .map((suite) => timeOf(suite, plugin) / (suite.nanoseconds[inline] ?? timeOf(suite, ours)))

const overMappedType: Ratios = ({ checks }) =>
  checks.flatMap(({ ours, mappedType }) => (mappedType ? ours.seconds / mappedType.seconds : []))

const tables = ['match', 'when', 'whenValue', 'oneOf', 'four unions']
const [strings, numbers] = ['enum of strings', 'enum of numbers']
const objectPatterns = ['flat pattern', 'nested pattern']
const patterns = [...objectPatterns, 'tuple pattern']
const [plainSteps, asyncSteps] = [
  ['3 steps', '24 steps'],
  ['3 async steps', '24 async steps'],
]
const steps = [...plainSteps, ...asyncSteps]
const attemptAndAll = ['attempt', 'attempt, throwing', 'attemptAsync', 'all of 3', 'all of 100']

const floors: [ratio: string, limit: number, Ratios][] = [
  ['Plugin / no plugin, in every form', 1, pluginOverNone],
  ['Plugin / `switch`', 1.7, times(plugin, 'switch', tables)],
  ['Plugin / `switch`, enum of 4 or 16', 2.2, times(plugin, 'switch', [strings, numbers], [4, 16])],
  ['Plugin / `switch`, enum of 200 strings', 3.8, times(plugin, 'switch', [strings], [200])],
  ['Plugin / `switch`, enum of 200 numbers', 7, times(plugin, 'switch', [numbers], [200])],
  ['Plugin / `switch`, long handlers', 2.6, times(plugin, 'switch', ['long handlers'])],
  ['Plugin / `if`, object patterns', 1.5, times(plugin, 'if', objectPatterns)],
  ['Plugin / `if`, tuple patterns', 2, times(plugin, 'if', ['tuple pattern'])],
  ['Plugin / early returns, `steps`', 2, times(plugin, 'early returns', plainSteps)],
  ['Plugin / early returns, async `steps`', 1.5, times(plugin, 'early returns', asyncSteps)],
  ['Plugin / by hand, `fits`', 1.5, times(plugin, 'by hand', ['fits', 'stored fits'])],
  ['Table built once / `switch`', 5.5, times(builtOnce, 'switch', ['match', 'when'])],
  ['Inline table / ts-pattern', 0.15, times(inline, 'ts-pattern', ['match', 'when'])],
  ['`oneOf` last / ts-pattern', 0.4, times(inline, 'ts-pattern', ['oneOf'])],
  ['`cases` / ts-pattern', 0.6, times(ours, 'ts-pattern', patterns)],
  ['`casesFor` / Effect', 1.3, times(builtOnce, 'Effect, built once', patterns)],
  ['`steps` / better-result', 1, times(ours, 'better-result', steps)],
  ['`steps` / neverthrow', 1, times(ours, 'neverthrow', steps)],
  ['`attempt` and `all` / better-result', 1, times(ours, 'better-result', attemptAndAll)],
  ['`attempt` and `all` / neverthrow', 1, times(ours, 'neverthrow', attemptAndAll)],
  ['`is` / `===`', 2, times('@unions is', '===', ['guard'])],
  ['`isX` / `===`', 2.2, times('@unions isX', '===', ['guard'])],
  ['`filter` / `Array.prototype.filter`', 1.3, times(ours, 'Array filter', ['filter'])],
  ["`partition` / Remeda's `groupBy`", 1.5, times(ours, 'Remeda groupBy', ['partition'])],
  ['Type checking `when` / the mapped type', 4.5, overMappedType],
]

/** Each floor's worst ratio in a run. One that has no result does not hold. */
export function verdictsOf(results: Results) {
  return floors.map(([ratio, limit, ratiosIn]) => {
    const ratios = ratiosIn(results)
    const highest = ratios.length > 0 ? Math.max(...ratios) : Number.NaN
    return { ratio, highest: Number(highest.toFixed(2)), limit, holds: highest <= limit }
  })
}
