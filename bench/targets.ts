import { isLearnt, type Results, ratiosOf, type SuiteResult } from './results.js'

/** Each speed target, with the range that one run measured across its suites, and the verdict. */
export function targetsOf({
  suites,
  checks,
}: Results): [target: string, measured: string, result: string][] {
  const named = (...names: string[]) =>
    suites.filter((suite) => names.includes(suite.name) && !isLearnt(suite))
  const ratio = (suite: SuiteResult, name: string) => ratiosOf(suite)[name] ?? Number.NaN
  const ratios = (group: SuiteResult[], name: string) => group.map((suite) => ratio(suite, name))
  const growth = ([small, large]: SuiteResult[]) =>
    (large?.nanoseconds['@unions'] ?? Number.NaN) / (small?.nanoseconds['@unions'] ?? Number.NaN)
  const [dispatch, guard, filter, partition] = [
    named('match', 'when'),
    named('guard'),
    named('filter'),
    named('partition'),
  ]

  const patterns = named('flat pattern', 'nested pattern', 'tuple pattern')

  const targets: [string, number[], (figure: number) => boolean][] = [
    [
      "Inline table at least 8× ts-pattern's speed",
      dispatch.map((suite) => ratio(suite, 'ts-pattern') / ratio(suite, '@unions, inline')),
      (x) => x >= 8,
    ],
    ['Hoisted table within 3× of `switch`', ratios(dispatch, '@unions, hoisted'), (x) => x <= 3],
    [
      'With the plugin, within 1.2× of `switch`',
      ratios(
        named('match', 'when', 'whenValue', 'oneOf', 'enum and oneOf', 'four unions'),
        '@unions, plugin',
      ),
      (x) => x <= 1.2,
    ],
    [
      'The same with long handlers, or a large enum',
      ratios(named('long handlers', 'large enum'), '@unions, plugin'),
      (x) => x <= 1.2,
    ],
    [
      'An inline table with `oneOf` last faster than ts-pattern',
      named('oneOf', 'enum and oneOf').map(
        (suite) => ratio(suite, '@unions, inline') / ratio(suite, 'ts-pattern'),
      ),
      (x) => x < 1,
    ],
    [
      "`casesFor` faster than Effect's prebuilt chain",
      patterns.map(
        (suite) => ratio(suite, '@unions, built once') / ratio(suite, 'Effect, built once'),
      ),
      (x) => x < 1,
    ],
    [
      "`cases` at least 5× ts-pattern's speed",
      patterns.map((suite) => ratio(suite, 'ts-pattern') / ratio(suite, '@unions')),
      (x) => x >= 5,
    ],
    [
      'With the plugin, `cases` within 1.5× of `if`',
      ratios(patterns, '@unions, plugin'),
      (x) => x <= 1.5,
    ],
    [
      "`steps` no slower than better-result's `Result.gen` and neverthrow's `safeTry`",
      named('steps', 'async steps').flatMap((suite) =>
        ['better-result', 'neverthrow'].map((peer) => ratio(suite, '@unions') / ratio(suite, peer)),
      ),
      (x) => x <= 1,
    ],
    ['`is` within 1.5× of `===`', ratios(guard, '@unions is'), (x) => x <= 1.5],
    ['`isX` within 1.5× of `===`', ratios(guard, '@unions isX'), (x) => x <= 1.5],
    ['`filter` faster than `Array.prototype.filter`', ratios(filter, '@unions'), (x) => x < 1],
    ["`partition` no slower than Remeda's `groupBy`", ratios(partition, '@unions'), (x) => x <= 1],
    [
      'Checking exhaustive calls within 2× of the simplest mapped type',
      checks.flatMap(({ ours, mappedType }) =>
        mappedType ? ours.seconds / mappedType.seconds : [],
      ),
      (x) => x <= 2,
    ],
    [
      '`filter` and `partition` linear: at ten times the size, time per value within 1.5×',
      [growth(filter), growth(partition)],
      (x) => x <= 1.5,
    ],
  ]
  return targets.map(([target, figures, meets]) => {
    const missed = figures.filter((figure) => !meets(figure)).length
    const range = `${Math.min(...figures).toFixed(2)}–${Math.max(...figures).toFixed(2)}×`
    return [target, range, missed === 0 ? 'met' : `missed in ${missed} of ${figures.length}`]
  })
}
