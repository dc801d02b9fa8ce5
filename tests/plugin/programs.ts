// Seeded source text for calls in every form that the plugin rewrites. They report through `log`.
import * as patternExports from '@unions/pattern'
import fc from 'fast-check'
import { anyPattern, anyValue, sourceOf, valueSource } from '../support/pattern-model.js'
import { tag } from '../support/values.js'

/** What the calls refer to. `Kind` has values of every type that can be a name, some with one name, and some only `==`. */
export const prelude = `const Kind = { A: 'a', Again: 'a', Zero: 0, Blank: '', One: '1', Uno: 1, Padded: '01', Big: 1n,
  Yes: 'true', On: true, Lost: NaN, Empty: null, Other: '_', Missing: none }
const named = (x) => log(['named', x]), absent = undefined, shape = { x: 0 }, date = new Date(0)
const spoil = (x) => { if (Object(x) === x) x.x = x[0] = 0 }
const schema = { '~standard': { validate: (x) => (log(x) ? {} : { issues: [] }) } };`

const tagSource = fc.oneof(
  { arbitrary: tag.map((tag) => JSON.stringify(tag)), weight: 4 },
  fc.constantFrom(
    "'1'",
    "'0'",
    "'true'",
    "'NaN'",
    "'null'",
    "'undefined'",
    "'01'",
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
  '[none]',
  '_',
]
const members = 'A Again Zero Blank One Uno Padded Big Yes On Lost Empty Absent'
  .split(' ')
  .map((name) => `[Kind.${name}]`)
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

/** A table as most are written: no handler that is made by a call, and `_` last. */
const usual = (arms) =>
  arms.filter(([, style]) => style < 7).sort(([a], [b]) => Number(a === '_') - Number(b === '_'))

const oneOfs = [
  [[], undefined],
  [[], "...oneOf(0, [Kind.Zero, Kind.A], (x) => log(['shared', x]))"],
  [[], '...oneOf(0, [Kind.On, Kind.Big], named)'],
  [[], '...oneOf(0, [], named)'],
  [['a', 'true'], "...oneOf(0, ['a', true], (x) => log(['shared', x]))"],
  [['a', '0x1'], "...oneOf(log(0), 'kind', ['a', 1, '_'], named)"],
  [["'b'"], "...oneOf(0, 'b', named)"],
]

const forms = [
  (value, _key, table) => `match(${value}, ${table})`,
  (value, key, table) => `when(${value}, ${key}${table})`,
  (value, key, table) => `((held) => when(held, ${key}${table}))(${value})`,
  (value, key, table) => `fold(${value}, ${key}${table}, (x) => ['otherwise', x])`,
  (value, key, table) => `fold(${value}, ${key}${table}, named)`,
  (value, key, table) => `[matcher(${key}${table})][0](${value})`,
  (_value, _key, table, bare) => `whenValue(log(${bare}), ${table})`,
  (_value, _key, table, bare) => `((held) => whenValue(held[0], ${table}))([${bare}])`,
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
      arms: fc.oneof(
        ...[names, [...names, ...members]].map((choices) =>
          fc.uniqueArray(fc.tuple(fc.constantFrom(...choices), fc.nat(7), tie('result')), {
            maxLength: 9,
            selector: ([name]) => name,
          }),
        ),
      ),
      shared: fc.constantFrom(...oneOfs),
      at: fc.nat(9),
      isLarge: fc.nat(5).map((n) => n === 5),
      isUsual: fc.boolean(),
    })
    .map(({ form, key, variant, bare, arms, shared: [taken, spread], at, isLarge, isUsual }) => {
      const entries = (isUsual ? usual(arms) : arms)
        .filter(([name]) => !taken.includes(name))
        .map((arm, index) => entry(...arm, index))
      if (spread) entries.splice(at, 0, spread)
      if (isLarge) entries.unshift(...padding)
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
  'nullish',
  'anyOf(named, nullish)',
  '(x) => log(x)',
  'named',
  'absent',
  'shape',
  'date',
  'Kind.Zero',
  'Kind.Lost',
  'anyOf(Kind.A, absent)',
  'not(Kind.A)',
  'NaN',
  '-0',
  'instanceOf(Array)',
  'startsWith(Kind.A)',
  'valid(schema)',
]
const patternSource = fc
  .tuple(anyPattern, fc.array(fc.constantFrom(...leaves)))
  .map(([pattern, chosen]) => {
    let used = 0
    return sourceOf(pattern).replaceAll('anything', () => chosen[used++] ?? 'anything')
  })

/** So few shapes that arms often begin alike, and share what they read. Each is a value too. */
const { alike } = fc.letrec((tie) => ({
  alike: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("'a'", '0'),
    tie('alike').map((x) => `{ x: ${x} }`),
    fc.tuple(tie('alike'), tie('alike')).map(([x, y]) => `{ x: ${x}, y: ${y} }`),
    fc.tuple(tie('alike'), tie('alike')).map(([first, second]) => `[${first}, ${second}]`),
  ),
}))

const guard = fc.constantFrom('', '', '', '(x) => log(x), ', 'named, ', 'spoil, ')
const valueAndArms = (value, pattern, maxLength) =>
  fc.tuple(value, fc.array(fc.tuple(pattern, guard), { maxLength, size: 'max' }))

export const chain = fc
  .record({
    input: fc.oneof(
      valueAndArms(anyValue.map(valueSource), patternSource, 6),
      valueAndArms(alike, alike, 16),
    ),
    isHeld: fc.boolean(),
    ending: fc.constantFrom(
      'exhaustive()',
      'exhaustive(named)',
      'exhaustive(absent)',
      'exhaustive((x) => [x])',
      'otherwise((x) => [x, this])',
    ),
  })
  .map(({ input: [value, arms], isHeld, ending }) => {
    const links = arms.map(
      ([pattern, test], index) => `.on(${pattern}, ${test}(x) => log([${index}, x]))\n`,
    )
    const rest = `.returns()${links.join('')}.${ending}`
    return isHeld ? `((held) => cases(held)${rest})(${value})` : `cases(log(${value}))${rest}`
  })

/** `fits`, called at once or stored. The plugin leaves a bare name, and a stored dotted one. */
export const fitsCall = fc
  .tuple(
    fc.oneof(fc.tuple(anyValue.map(valueSource), patternSource), fc.tuple(alike, alike)),
    fc.boolean(),
  )
  .filter(([[, pattern]]) => !/^[a-zA-Z][\w.]*$/.test(pattern))
  .map(([[value, pattern], isStored]) =>
    isStored && !pattern.includes('Kind.')
      ? `[${value}].map(fits(${pattern}))`
      : `fits(log(${value}), ${pattern})`,
  )

export const imports = `import { match } from '@unions/core';
import { fold, matcher, none, oneOf, steps, when, whenValue } from '@unions/helpers';
import { ${Object.keys(patternExports)} } from '@unions/pattern';`

/** The notes on calls that were left for any reason but speed. */
export const unexpected = (left) =>
  left.filter(({ text }) => !/more than \d+ names|lookup is quicker/.test(text))

const places = [
  'log(CALL)',
  'log(0)\nCALL\nlog(1)',
  'switch (1) { case 1: log(0)\nCALL\ndefault: log(1)\nCALL }',
  'class A { static { log(0)\nCALL } }',
  'if (log(0)) CALL\nelse CALL',
  'log([CALL, await CALL])',
  'const f = () => CALL; log(f())',
  'const f = () => () => (\n  CALL\n); log(f()())',
  'function f(a = CALL) { return a } log(f())',
  'log({ f() { return CALL } }.f(1, 2))',
  'function* f() { yield CALL } log([...f()])',
]

const gaps = fc.array(fc.constantFrom('', '', '', '\n', '\r\n', ' // why\n', '/* a\nb */'), {
  minLength: 1,
})

/** A call in some place, with line breaks and comments between its parts. */
export const programWith = (call) =>
  fc.tuple(fc.constantFrom(...places), call, gaps).map(([place, call, gaps]) => {
    let used = 0
    const spread = call.replace(/[(,:[{]/g, (mark) => mark + gaps[used++ % gaps.length])
    return place.replaceAll('CALL', () => spread)
  })
