// A program must do the same with and without the rewrite.
import { inspect } from 'node:util'
import { match } from '@unions/core'
import { when } from '@unions/helpers'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tag } from '../../../tests/support/values.js'
import { rewrite } from './rewrite.js'

const imports = "import { match } from '@unions/core'; import { when } from '@unions/helpers';"
const AsyncFunction = (async () => {}).constructor

/** Everything that a program logs, and the error that it ends with. */
async function trace(code) {
  const lines = []
  const log = (value) => {
    lines.push(inspect(value, { depth: 9 }))
    return value
  }
  try {
    await AsyncFunction(
      'match',
      'when',
      'log',
      `'use strict';${code.replace(imports, '')}`,
    )(match, when, log)
  } catch (error) {
    log([error.name, error.message, error.variant])
  }
  return lines
}

async function expectSame(program) {
  const { output, left } = rewrite(`${imports}\n${program}`, 'program.js')
  expect(left).toEqual([])
  const expected = await trace(program)
  expect(await trace(output.code)).toEqual(expected)
  return expected
}

const tagSource = fc.oneof(
  { arbitrary: tag.map((tag) => JSON.stringify(tag)), weight: 4 },
  fc.constantFrom("'1'", "'true'", '-0', '1.5', 'NaN', '1n', "['a']", 'null', "Symbol('a')"),
)
const name = fc.constantFrom(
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
  '_',
)

const { call } = fc.letrec((tie) => ({
  result: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('x', '[x, this]', 'arguments.length', 'log(x)'),
    tie('call'),
  ),
  call: fc
    .record({
      form: fc.constantFrom(
        ['match', 'tag', ''],
        ['when', 'tag', ''],
        ['when', 'type', ''],
        ['when', 'kind', "'kind', "],
        ['when', "''", "'', "],
      ),
      tag: tagSource,
      nonVariant: fc.constantFrom('null', 'undefined', '7', '{}'),
      broken: fc.nat(12),
      arms: fc.uniqueArray(fc.tuple(name, fc.nat(3), tie('result')), {
        minLength: 1,
        maxLength: 7,
        selector: ([name]) => name,
      }),
    })
    .map(({ form: [dispatcher, key, keyArgument], tag, nonVariant, broken, arms }) => {
      const entries = arms.map(([name, style, result], index) => {
        const body = `{ log(${index}); if (x) return ${result}; return 'early' }`
        const styles = [
          `${name}(x) ${body}`,
          `${name}: function (x) ${body}`,
          `${name}: (x) => ${body}`,
          `${name}: ((x) => (log(${index}), ${result}))`,
        ]
        return styles[name === "'__proto__'" ? 0 : style]
      })
      const value = broken === 12 ? nonVariant : `{ ${key}: ${tag}, data: ${broken} }`
      return `${dispatcher}(log(${value}), ${keyArgument}{ ${entries.join(', /* next */\n')}, })`
    }),
}))

const places = [
  'log(CALL)',
  'log(0)\nCALL\nlog(1)',
  'if (log(0)) CALL\nelse CALL',
  'log([CALL, await CALL])',
  'const f = () => CALL; log(f())',
  'const f = () => () => (\n  CALL\n); log(f()())',
  'function f(a = CALL) { return a } log(f())',
  'log({ f() { return CALL } }.f(1, 2))',
  'function* f() { yield CALL } log([...f()])',
]

test('generated programs', async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...places), call, async (place, call) => {
      await expectSame(place.replaceAll('CALL', call))
    }),
    { numRuns: 600 },
  )
})

const a = "{ type: 'a' }"
test.each([
  [
    `log(when(await log(${a}), { a: async () => await 1 }) instanceof Promise)`,
    "{ type: 'a' } true",
  ],
  [
    `function* f() { return when(yield, { *a() { yield 2 } }) } const i = f(); i.next(); log([...i.next(${a}).value])`,
    '[ 2 ]',
  ],
  [`log(await when(${a}, { async a() { return await 3 } }))`, '3'],
  [`log(when(when(${a}, { a: () => ({ type: 'b' }) }), { _: () => 0, b: (b) => b.type }))`, "'b'"],
  [
    `const f = (n) => when({ type: n > 0 }, { true: (v) => f(n - 1) + Number(v.type), false: () => 0 }); log(f(3))`,
    '3',
  ],
  [
    `class A { n = 4; m = when(${a}, { a: () => this.n }); static { log(when(${a}, { a: () => this.name })) } } log(new A().m)`,
    "'A' 4",
  ],
  [`log({ [when(${a}, { a: () => 'k' })]() {} }.k.name)`, "'k'"],
  [`const _unionsValue = 5; log(when(${a}, { a: () => _unionsValue }))`, '5'],
  [`log(when((log(6), ${a}), { a: function self(v) { return v ? self() : 7 } }))`, '6 7'],
  [`log(when(${a}, { a: () => function () { return this } })())`, 'undefined'],
  [
    `const f = (c) => c ? when(${a}, { a: () => 8 }) : () => when(${a}, { a: () => 9 }); log(f(1) + f(0)())`,
    '17',
  ],
  [
    `function f() {return () => when(${a}, { a: () => when(${a}, { a: () => 1 }) }), when(${a}, { a: () => 2 })} log(f())`,
    '2',
  ],
])('%s', async (program, printed) => {
  expect((await expectSame(program)).join(' ')).toBe(printed)
})
