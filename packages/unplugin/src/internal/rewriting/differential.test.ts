// A program must do the same with and without the rewrite.
import { expect, test } from 'vitest'
import { expectSame } from '../../../../../tests/plugin/same-behaviour.js'

const tags = "'a', 'b', '_', 'constructor', 0, false, null, undefined, ['a'], {}"
const values = `[${tags}, ...[${tags}].map((tag) => ({ type: tag, tag, kind: tag, data: 7 }))]`

/** Each mix of the handlers that are not found by their name, beside each kind of name. */
const tables = ['a', '0', '[Kind.A]', '[Kind.Other]'].flatMap((name) =>
  ['', "[none]: () => 'none',"].flatMap((none) =>
    ['', "_: () => 'other'", '_: absent'].flatMap((fallback) => [
      `{ ${name}: (x) => x, ${none} ${fallback} }`,
      `{ ${none} ${name}: log(named), ${fallback} }`,
    ]),
  ),
)
tables.push(
  "{ a: (x) => x, [Kind.Missing]: (x) => ['none', x] }",
  "{ [Kind.Missing]: named, [Kind.Other]: (x) => ['other', x], [Kind.A]: absent }",
  "{ _: named, [Kind.Other]: (x) => ['other', x] }",
  "{ a: named, ...oneOf(value, ['b', Kind.Other], (x) => ['shared', x]) }",
  "{ a: oneOf(value, ['a'], (x) => x).a, b: picked.b }",
  '{ a: picked.a, [Kind.Zero]: picked.b }',
)

test.each([
  'match(value, TABLE)',
  'when(value, TABLE)',
  "when(value, 'kind', TABLE)",
  "fold(value, TABLE, () => 'otherwise')",
  'matcher(TABLE)(value)',
  'whenValue(value, TABLE)',
])('%s sends every kind of value to the same handler', async (call) => {
  for (const table of tables)
    await expectSame(`const picked = oneOf(0, ['a', 'b'], (x) => ['shared', x])
    for (const value of ${values})
      try { log([value, ${call.replace('TABLE', table)}]) } catch (error) { log([value, String(error)]) }`)
})

test.each(['a', '[Kind.A]'])(
  'beside the name %s, whenValue gives _ what can be no name',
  async (name) => {
    const spellsName = "{ toString: () => 'a' }"
    const program = (
      fallback,
    ) => `for (const value of [['a'], ${spellsName}, Object.assign(() => {}, ${spellsName})])
    try { log(whenValue(value, { ${name}: () => 'name', ${fallback} })) } catch (error) { log(String(error)) }`
    expect(await expectSame(program('_: (given) => given === value'))).toEqual(
      Array(3).fill('true'),
    )
    for (const fallback of ['', '_: absent'])
      expect(await expectSame(program(fallback))).toEqual(
        Array(3).fill("'TypeError: Expected variant'"),
      )
  },
)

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

test('fits gives a boolean, whatever a predicate returns', async () => {
  const program = `const least = 1, isLong = fits({ text: (text) => text.length, size: least })
    log([fits({ text: 'a' }, { text: (text) => text.length }), [{ text: '', size: 1 }, { text: 'a', size: 1 }].map(isLong)])`
  expect(await expectSame(program)).toEqual(['[ true, [ false, true ] ]'])
})
