// A program must do the same with and without the rewrite.
import { join } from 'node:path'
import { inspect } from 'node:util'
import * as core from '@unions/core'
import * as helpers from '@unions/helpers'
import * as pattern from '@unions/pattern'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  chain,
  imports,
  prelude,
  programWith,
  tableCall,
  unexpected,
} from '../../../../../tests/plugin/programs.js'
import { fromRoot } from '../../../../../tests/support/paths.js'
import { scratch, writeFiles } from '../../../../../tests/support/run.js'
import { rewrite } from './rewrite.js'

const modules = { '@unions/core': core, '@unions/helpers': helpers, '@unions/pattern': pattern }
const AsyncFunction = (async () => {}).constructor

/** Everything that a module logs, and the error that it ends with. */
async function trace(code) {
  const lines = []
  const log = (value) => {
    lines.push(inspect(value, { depth: 9 }))
    return value
  }
  let hoisted = ''
  const body = code.replace(/import (\{.*?\}) from ([^;]+);/g, (_, names, from) => {
    hoisted += `const ${names.replaceAll(' as ', ': ')} = modules[${from}];`
    return ''
  })
  try {
    await AsyncFunction('modules', 'log', `'use strict';${hoisted}${body}`)(modules, log)
  } catch (error) {
    // The engine words these after the source text.
    const message = error.message.replace(
      /.*(is not a function|Cannot destructure|Cannot read).*/,
      '',
    )
    log([
      error.name,
      message,
      error.variant,
      error.value,
      error instanceof core.UnhandledVariantError,
    ])
  }
  return lines
}

/** The second file has a `@unions/helpers` that lacks the newer exports, so its output does without. */
const older = writeFiles(scratch(), {
  'node_modules/@unions/helpers/index.js': 'exports.when = () => {}',
})
const files = [fromRoot('program.js'), join(older, 'program.js')]

test('only the output for an older helpers goes through when', () => {
  const outputs = files.map((file) => rewrite(`${imports}when(v, {})`, file).output.code)
  expect(outputs.map((code) => code.includes('when as _unions'))).toEqual([false, true])
})

async function expectSame(program, file = files[0]) {
  const source = `${imports}\n${prelude}\n${program}`
  const { output, left } = rewrite(source, file)
  expect(unexpected(left)).toEqual([])
  const expected = await trace(source)
  expect(await trace(output?.code ?? source)).toEqual(expected)
  return expected
}

test.each([
  ['tables', tableCall],
  ['chains', chain],
])('generated %s', async (_, call) => {
  await fc.assert(
    fc.asyncProperty(programWith(call), fc.constantFrom(...files), async (program, file) => {
      await expectSame(program, file)
    }),
    { numRuns: 1500 },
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
  [`const _unions_tag = 5; log(when(${a}, { a: () => _unions_tag }))`, '5'],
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
  // Of two dotted names that are spelt alike, the later wins, whichever is `===` to the tag.
  [`log(whenValue(1, { [Kind.Uno]: () => 'number', [Kind.One]: () => 'string' }))`, "'string'"],
  [
    `log(whenValue('true', { [Kind.Yes]: () => 'string', [Kind.On]: () => 'boolean' }))`,
    "'boolean'",
  ],
  [`log(whenValue(0, { [Kind.Zero]: () => 'zero', [Kind.Blank]: () => 'blank' }))`, "'zero'"],
  [
    `class A { #kinds = Kind; n = whenValue(1, { [this.#kinds['Uno']]: () => 5 }) } log(new A().n)`,
    '5',
  ],
  // A primitive has these two keys, yet fits no object pattern.
  [`log(cases('abc').on({ length: 3 }, () => 'object').otherwise(() => 'other'))`, "'other'"],
  [
    `log(cases(Symbol('a')).on({ description: 'a' }, () => 'object').otherwise(() => 'other'))`,
    "'other'",
  ],
  // A guard changes what the next arm would otherwise have read already.
  [
    `log(cases({ x: 1 }).on({ x: 1 }, spoil, () => 'guarded').on({ x: 0 }, () => 'changed').exhaustive())`,
    "'changed'",
  ],
  // Arms that begin alike read no key that the chain would not have reached.
  [
    `log(cases({ type: 'b', get x() { throw 1 } }).on({ type: 'a', x: 1 }, named).on({ type: 'a', x: 2 }, named).otherwise(() => 'b'))`,
    "'b'",
  ],
  [`log(cases({}).on({ undefined }, () => 1).exhaustive())`, '1'],
  // One call's tag is a getter that makes another call.
  [
    `const v = { id: 1, get type() { return when({ type: 'b', id: 2 }, { b: () => 'a' }) } }; log(when(v, { a: (x) => x.id }))`,
    '1',
  ],
  [
    `const Array = 1, o = { n: 3, f() { return this?.n } }; log(cases([1]).on([1], o.f).exhaustive())`,
    'undefined',
  ],
])('%s', async (program, printed) => {
  expect((await expectSame(program)).join(' ')).toBe(printed)
})
