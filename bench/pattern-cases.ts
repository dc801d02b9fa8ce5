// The suites for patterns: `cases` beside hand-written `if`s and other libraries.
import { each, fewValues, type Suite, step } from './suite.js'

/** An arm is a pattern, the same as a condition, and a result. All three speak of `value`. */
type Arm = [pattern: string, condition: string, result: string]

/** ArkType writes a literal as a string that holds its source. */
const arkType = (pattern: string) => pattern.replace(/'\w+'/g, '"$&"')

function suite(
  name: string,
  variants: number,
  maker: (i: number) => string,
  arm: (i: number) => Arm,
): Suite {
  const chain = (method: string) =>
    `${each(variants, (i) => `.${method}(${arm(i)[0]}, (value) => ${arm(i)[2]})`, '')}.exhaustive()`
  const ours = step("import { cases } from '@unions/pattern'", `cases(value)${chain('on')}`)
  const ifs = each(variants, (i) => `if (${arm(i)[1]}) return ${arm(i)[2]}`, '; ')
  return {
    name,
    variants,
    values: 200_000,
    maker,
    cases: [
      { name: 'if', source: step('', `{ ${ifs} }`) },
      { name: '@unions, plugin', source: ours, plugin: true },
      { name: '@unions', source: ours, values: fewValues },
      {
        name: '@unions, built once',
        source: `import { casesFor } from '@unions/pattern'\nconst step = casesFor()${chain('on')}`,
      },
      {
        name: 'Effect, built once',
        source: `import * as Match from 'effect/Match'
          const step = Match.type().pipe(${each(variants, (i) => `Match.when(${arm(i)[0]}, (value) => ${arm(i)[2]})`)}, Match.exhaustive)`,
      },
      {
        name: 'ArkType, built once',
        source: `import { match } from 'arktype'
          const step = match${each(variants, (i) => `.case(${arkType(arm(i)[0])}, (value) => ${arm(i)[2]})`, '')}.default('assert')`,
      },
      {
        name: 'ts-pattern',
        source: step("import { match } from 'ts-pattern'", `match(value)${chain('with')}`),
        values: fewValues,
      },
    ],
  }
}

export const patternSuites: Suite[] = [
  suite(
    'flat pattern',
    4,
    (i) => `(n) => ({ type: 't${i}', v${i}: n })`,
    (i) => [`{ type: 't${i}' }`, `value.type === 't${i}'`, `value.v${i} + ${i}`],
  ),
  suite(
    'nested pattern',
    9,
    (i) => `(n) => ({ type: 't${i % 3}', inner: { kind: 'k${Math.floor(i / 3)}', n } })`,
    (i) => [
      `{ type: 't${i % 3}', inner: { kind: 'k${Math.floor(i / 3)}' } }`,
      `value.type === 't${i % 3}' && value.inner.kind === 'k${Math.floor(i / 3)}'`,
      `value.inner.n + ${i}`,
    ],
  ),
  suite(
    'tuple pattern',
    9,
    (i) => `(n) => [{ type: 's${i % 3}', n }, { type: 'e${Math.floor(i / 3)}' }]`,
    (i) => [
      `[{ type: 's${i % 3}' }, { type: 'e${Math.floor(i / 3)}' }]`,
      `value[0].type === 's${i % 3}' && value[1].type === 'e${Math.floor(i / 3)}'`,
      `value[0].n + ${i}`,
    ],
  ),
]
