// Seeded source text for calls in every form that the plugin rewrites. They report through `log`.
import fc from 'fast-check'
import { anyPattern, anyValue, sourceOf, valueSource } from '../support/pattern-model.js'
import { tag } from '../support/values.js'

/** What the calls refer to. `Kind` is an enum with values of both types, one of them twice. */
export const prelude = `const Kind = { A: 'a', Again: 'a', Zero: 0, One: '1', Yes: 'true' }
const named = (x) => log(['named', x]), absent = undefined, shape = { x: 0 }, date = new Date(0)
const schema = { '~standard': { validate: (x) => (log(x) ? {} : { issues: [] }) } };`

const tagSource = fc.oneof(
  { arbitrary: tag.map((tag) => JSON.stringify(tag)), weight: 4 },
  fc.constantFrom(
    "'1'",
    "'0'",
    "'true'",
    '-0',
    '1.5',
    'NaN',
    '1n',
    "['a']",
    'null',
    'undefined',
    "Symbol('a')",
    'named',
    'Infinity',
  ),
)

/** It has a tag under every key that a form may read, each of its own, so a wrong key shows. */
const variant = fc.oneof(
  {
    arbitrary: fc
      .record(
        { type: tagSource, tag: tagSource, kind: tagSource, "''": tagSource },
        { requiredKeys: ['tag', 'kind'] },
      )
      .map((tags) => `{ ${Object.entries(tags).map(([key, tag]) => `${key}: ${tag}`)}, data: 7 }`),
    weight: 9,
  },
  fc.constantFrom('null', 'undefined', '7', "'a'", '{}'),
)

const names = [
  'a',
  "'b'",
  'constructor',
  'toString',
  "''",
  '0',
  '0x1',
  '1.5',
  'NaN',
  'true',
  'false',
  "'__proto__'",
  "['Infinity']",
  '_',
]
const computed = ['[none]', '[Kind.A]', '[Kind.Again]', '[Kind.Zero]', '[Kind.One]', '[Kind.Yes]']
const padding = Array.from({ length: 70 }, (_, n) => `t${n}: () => ${n}`)

function entry(name, style, result, index) {
  const body = `{ log(${index}); if (x) return ${result}; return 'early' }`
  const styles = [
    `${name}(x) ${body}`,
    `${name}: function (x) ${body}`,
    `${name}: (x) => ${body}`,
    `${name}: ((x) => (log(${index}), ${result}))`,
    `${name}: ({ data = ${index} }) => [data, this]`,
    `${name}: named`,
    `${name}: absent`,
    `${name}: (log('made ${index}'), named)`,
  ]
  return styles[name === "'__proto__'" ? 0 : style]
}

const oneOfs = [
  [[], undefined],
  [[], "...oneOf(0, [Kind.Zero, Kind.A], (x) => log(['shared', x]))"],
  [['a', '0x1'], "...oneOf(log(0), 'kind', ['a', 1, '_'], named)"],
  [["'b'"], "...oneOf(0, 'b', named)"],
]

const forms = [
  (value, _key, table) => `match(${value}, ${table})`,
  (value, key, table) => `when(${value}, ${key}${table})`,
  (value, key, table) => `fold(${value}, ${key}${table}, (x) => ['otherwise', x])`,
  (value, key, table) => `fold(${value}, ${key}${table}, named)`,
  (value, key, table) => `matcher(${key}${table})(${value})`,
  (_value, _key, table, bare) => `whenValue(log(${bare}), ${table})`,
]

export const { tableCall } = fc.letrec((tie) => ({
  result: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('x', '[x, this]', 'arguments.length', 'log(x)'),
    tie('tableCall'),
  ),
  tableCall: fc
    .record({
      form: fc.constantFrom(...forms),
      key: fc.constantFrom('', '', "'kind', ", "'', "),
      variant,
      bare: tagSource,
      arms: fc.uniqueArray(
        fc.tuple(fc.constantFrom(...names, ...computed), fc.nat(7), tie('result')),
        { maxLength: 9, selector: ([name]) => name },
      ),
      shared: fc.constantFrom(...oneOfs),
      at: fc.nat(9),
      isLarge: fc.nat(5).map((n) => n === 5),
    })
    .map(({ form, key, variant, bare, arms, shared: [taken, spread], at, isLarge }) => {
      const entries = arms
        .filter(([name]) => !taken.includes(name))
        .map((arm, index) => entry(...arm, index))
      if (spread) entries.splice(at, 0, spread)
      if (isLarge && !entries.join().includes('Kind.')) entries.push(...padding)
      return form(
        `log(${variant})`,
        key,
        `{ ${entries.map((each) => `${each}, /* next */\n`).join('')} }`,
        bare,
      )
    }),
}))

/** Parts that the model has no word for. Each may stand in for `anything`. */
const leaves = [
  'anything',
  '(x) => log(x)',
  'named',
  'absent',
  'shape',
  'date',
  'Kind.Zero',
  'NaN',
  '-0',
  'instanceOf(Array)',
  'valid(schema)',
]
const patternSource = fc
  .tuple(anyPattern, fc.array(fc.constantFrom(...leaves)))
  .map(([pattern, chosen]) => {
    let used = 0
    return sourceOf(pattern).replaceAll('anything', () => chosen[used++] ?? 'anything')
  })

export const chain = fc
  .record({
    value: anyValue,
    arms: fc.array(fc.tuple(patternSource, fc.constantFrom('', '', '(x) => log(x), ', 'named, ')), {
      maxLength: 6,
    }),
    ending: fc.constantFrom(
      'exhaustive()',
      'exhaustive(named)',
      'exhaustive(absent)',
      'exhaustive((x) => [x])',
      'otherwise((x) => [x, this])',
    ),
  })
  .map(({ value, arms, ending }) => {
    const links = arms.map(
      ([pattern, test], index) => `.on(${pattern}, ${test}(x) => log([${index}, x]))\n`,
    )
    return `cases(log(${valueSource(value)})).returns()${links.join('')}.${ending}`
  })
