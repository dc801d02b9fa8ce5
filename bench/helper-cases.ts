// The suites for `fits`, and for the helpers that the plugin does not compile.
import { type Case, each, fewValues, type Suite, step } from './suite.js'

const helpers = "import { constructors, create, map, whenPair } from '@unions/helpers';"
const unionize = (variants: number) => `import { ofType, unionize } from 'unionize';
  const U = unionize({ ${each(variants, (i) => `t${i}: ofType()`)} }, { tag: 'type' });`

/** A tag, and a nested field for each variant. Only the last variant has them all right. */
function fitsSuite(fields: number, isStored: boolean): Suite {
  const pattern = `{ type: 'row', cells: { ${each(fields, (i) => `c${i}: 'set'`)} } }`
  const imports = "import { fits } from '@unions/pattern';"
  const source = isStored
    ? step(`${imports} const isFull = fits(${pattern})`, 'isFull(value) ? 1 : 0')
    : step(imports, `fits(value, ${pattern}) ? 1 : 0`)
  const peer: Case = isStored
    ? {
        name: 'ArkType',
        source: step(
          `import { type } from 'arktype'; const Full = type(${pattern.replace(/'\w+'/g, '"$&"')})`,
          'Full.allows(value) ? 1 : 0',
        ),
      }
    : {
        name: 'ts-pattern',
        source: step(
          "import { isMatching } from 'ts-pattern'",
          `isMatching(${pattern}, value) ? 1 : 0`,
        ),
        values: fewValues,
      }
  const tests = each(fields, (i) => `value.cells.c${i} === 'set'`, ' && ')
  return {
    name: isStored ? 'stored fits' : 'fits',
    variants: fields,
    values: 200_000,
    maker: (right) =>
      `(n) => ({ type: 'row', n, cells: { ${each(fields, (i) => `c${i}: '${i <= right ? 'set' : 'unset'}'`)} } })`,
    cases: [
      { name: 'by hand', source: step('', `value.type === 'row' && ${tests} ? 1 : 0`) },
      { name: '@unions, plugin', source, plugin: true },
      { name: '@unions', source },
      peer,
    ],
  }
}

/** `side` tags for each of two values. */
function pairSuite(side: number): Suite {
  const result = (a: number, b: number) => `a.n + ${a * side + b}`
  const row = (a: number) =>
    `switch (b.type) { ${each(side, (b) => `case 't${b}': return ${result(a, b)}`, '; ')} }`
  const table = `{ ${each(side, (a) => `t${a}: { ${each(side, (b) => `t${b}: (a) => ${result(a, b)}`)} }`)} }`
  const arms = each(side, (a) =>
    each(
      side,
      (b) => `Match.when([{ type: 't${a}' }, { type: 't${b}' }], ([a]) => ${result(a, b)})`,
    ),
  )
  return {
    name: 'whenPair',
    variants: side * side,
    values: fewValues,
    maker: (i) => `(n) => [{ type: 't${Math.floor(i / side)}', n }, { type: 't${i % side}', n }]`,
    cases: [
      {
        name: 'by hand',
        source: step(
          '',
          `{ const a = value[0], b = value[1]; switch (a.type) { ${each(side, (a) => `case 't${a}': ${row(a)}`, ' ')} } }`,
        ),
      },
      { name: '@unions', source: step(helpers, `whenPair(value[0], value[1], ${table})`) },
      {
        name: '@unions, built once',
        source: step(`${helpers} const table = ${table}`, 'whenPair(value[0], value[1], table)'),
      },
      {
        name: 'Effect, built once',
        source: `import * as Match from 'effect/Match'; const step = [${arms}, Match.exhaustive].reduce((match, arm) => arm(match), Match.type())`,
      },
    ],
  }
}

/** What plain code, we and unionize write for one job. */
function besideUnionize(
  variants: number,
): Record<string, [byHand: string, ours: string, theirs: string]> {
  const table = `{ ${each(variants, (i) => `t${i}: (x) => x.v${i} + ${i}`)} }`
  const update = "{ t1: (x) => ({ type: 't1', v1: x.v1 + 1 }) }"
  const half = (write: (i: number) => string, between?: string) =>
    each(variants / 2, (i) => write(i * 2), between)
  // What is made must be kept, or the engine would not make it.
  const making = (setup: string, make: (i: number) => string) =>
    step(
      `${setup} export let kept`,
      `{ switch (value.type) { ${each(variants, (i) => `case 't${i}': kept = ${make(i)}; return kept.n`, '; ')} } }`,
    )
  return {
    'create().when': [
      step(
        '',
        `{ switch (value.type) { ${each(variants, (i) => `case 't${i}': return value.v${i} + ${i}`, '; ')} } }`,
      ),
      step(`${helpers} const U = create()`, `U.when(value, ${table})`),
      step(unionize(variants), `U.match(value, ${table})`),
    ],
    map: [
      step('', "(value.type === 't1' ? { type: 't1', v1: value.v1 + 1 } : value).v1 ?? 0"),
      step(helpers, `map(value, ${update}).v1 ?? 0`),
      step(unionize(variants), `U.transform(value, ${update}).v1 ?? 0`),
    ],
    constructors: [
      making('', (i) => `{ type: 't${i}', n: value.v${i} }`),
      making(`${helpers} const U = constructors();`, (i) => `U.t${i}({ n: value.v${i} })`),
      making(unionize(variants), (i) => `U.t${i}({ n: value.v${i} })`),
    ],
    'is, half of the tags': [
      step('', `${half((i) => `value.type === 't${i}'`, ' || ')} ? 1 : 0`),
      step("import { is } from '@unions/guards'", `is(value, [${half((i) => `'t${i}'`)}]) ? 1 : 0`),
      step(unionize(variants), `${half((i) => `U.is.t${i}(value)`, ' || ')} ? 1 : 0`),
    ],
  }
}

export const helperSuites: Suite[] = [
  ...[false, true].flatMap((isStored) => [2, 16].map((fields) => fitsSuite(fields, isStored))),
  ...[2, 6].map(pairSuite),
  ...[4, 16].flatMap((variants) =>
    Object.entries(besideUnionize(variants)).map(([name, [byHand, ours, theirs]]) => ({
      name,
      variants,
      values: 200_000,
      cases: [
        { name: 'by hand', source: byHand },
        { name: '@unions', source: ours },
        { name: 'unionize', source: theirs },
      ],
    })),
  ),
]
