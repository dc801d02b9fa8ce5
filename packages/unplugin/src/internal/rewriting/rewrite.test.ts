import ts from 'typescript'
import { expect, test } from 'vitest'
import { rewrite } from './rewrite.js'

const imports =
  "import { match } from '@unions/core'; import { none, oneOf, when } from '@unions/helpers'; import { cases, fits } from '@unions/pattern';\n"
const table = '{ a: () => 1 }'

test.each([
  ['a.js', `${imports}when(v, ${table})`],
  ['a.js', `import { when as on } from '@unions/helpers'; on(v, ${table})`],
  ['a.js', `import * as core from '@unions/core'; core.match(v, ${table})`],
  ['a.js', `import * as h from '@unions/helpers'; h['when'](v, 'kind', ${table})`],
  ['a.js', `${imports}<p>{when(v, { a: () => <b /> })}</p>`],
  ['a.jsx', `${imports}<p title={when(v, ${table})} />`],
  [
    'a.ts',
    `${imports}when<A, B>(<A>v!, 'kind' as const, { a<T>(x: T): T { return x } } satisfies C)`,
  ],
  ['a.ts', `${imports}type when = 1; function f(): 1; function f() { return when(v, ${table}) }`],
  ['a.mts', `${imports}@sealed class A { constructor(@inject private a = match(v, ${table})) {} }`],
  ['a.tsx', `${imports}const f = <T,>(v: T): Node => when(v, { a: (x: T) => <b>{x}</b> })`],
  ['a.ts', `${imports}export @sealed class A {}; when(v, ${table})`],
  ['a.ts', `${imports}import defer * as late from 'late'; when(v, ${table})`],
  ['a.ts', `${imports}import type { Door } from 'door'; const Door = 1; when(v, ${table})`],
  ['a.ts', `${imports}import { Door } from 'door'; const Door = 1; using d = when(v, ${table})`],
  ['a.ts', `${imports}function f() { { const when = 1 } return when(v, ${table}) }`],
  ['a.ts', `${imports}cases<T>(v).returns<R>().on("a" as const, f).exhaustive()`],
])('rewrites %s: %s', (file, code) => {
  const { output, left } = rewrite(code, file)
  expect(left).toEqual([])
  const compiled = ts.transpileModule(output.code, {
    fileName: file,
    reportDiagnostics: true,
    compilerOptions: { jsx: 'preserve' },
  })
  expect(compiled.diagnostics).toEqual([])
  expect(compiled.outputText).toContain('=== "a"')
})

test.each([
  `import { match } from 'ts-pattern'; import '@unions/core'; match(v, ${table})`,
  `import { venum as match } from '@unions/core'; match(v, ${table})`,
  `import * as core from '@unions/core'; core.when(v, ${table}); core[match](v, ${table}); core(v, ${table})`,
  `${imports}function f(when) { return when(v, ${table}) }`,
  `${imports}function f() { match(v, ${table}); { var match } }`,
  `${imports}{ when(v, ${table}); function when() {} }`,
  `${imports}try {} catch ({ when }) { when(v, ${table}) }`,
  `${imports}(function when() { when(v, ${table}) })`,
  `${imports}for (const [{ when = 1 }] of all) when(v, ${table})`,
  `${imports}function f(...when) { when(v, ${table}) }`,
  `${imports}{ const { a, ...when } = all; when(v, ${table}) }`,
  `${imports}{ const [, ...[when]] = all; when(v, ${table}) }`,
  `${imports}class A { constructor(private when) { when(v, ${table}) } }`,
  `import type { when } from '@unions/helpers'; when(v, ${table})`,
  `${imports}text.match(v, ${table}); when.call(v, ${table})`,
])('does not touch a call that is not ours: %s', (code) => {
  expect(rewrite(code, 'a.ts')).toEqual({ output: undefined, left: [] })
})

test.each([
  ['when(v, { ...rest })', 'the table has a spread other than oneOf'],
  ['when(v, { [a]: () => 1 })', 'a key is neither a literal nor a member such as Kind.Box'],
  ['when(v, { get a() { return f } })', 'the table has a getter or a setter'],
  ['when(v, table)', 'the table is from elsewhere'],
  ['when(v, { ...oneOf(v, lib.tags, f) })', "oneOf's tags are from elsewhere"],
  ["when(v, { ...oneOf(v, ['a'], f), a: g })", '"a" is given twice'],
  ['const chain = cases(v).on(1, f)', 'the chain does not end here'],
  [
    'cases(v).on(1, make()).exhaustive()',
    'a handler is neither a name nor a function written in place',
  ],
  [
    'cases(v).on({ a: make() }, f).exhaustive()',
    'a pattern has a part that is neither a literal, a name nor a built-in helper',
  ],
  [
    'cases(v).on({ ...base }, f).exhaustive()',
    'a pattern has a spread, a method, or a key that is not a plain name',
  ],
  ['cases(v).on([...base], f).exhaustive()', 'a pattern has a spread other than one arrayOf'],
  ['fits(v, pattern)', 'the pattern is from elsewhere'],
  ['fits({ id: user.id })', 'the pattern is stored, and has a name whose value may change'],
  ['let id = 1; fits([id]); id++', 'the pattern is stored, and has a name whose value may change'],
  // At run time, a table that inherits a tag's handler throws.
  ['when(v, new Handlers())', 'the table is from elsewhere'],
  ['when(v, Object.create({ a() {} }))', 'the table is from elsewhere'],
  ["when(v, { '__proto__': base, _: f })", '"__proto__" sets the prototype of the table'],
  ['when(v, { __proto__: () => 1 })', '"__proto__" sets the prototype of the table'],
  ["when(v, { 1: () => 1, '1': () => 2 })", '"1" is given twice'],
  ['when(v, { [none]: f, [none]: g })', '"[none]" is given twice'],
  ['when(v, { open_: f })', 'a minifier may rename open_, as it is not quoted'],
  ['when(v, { a() { return super.b } })', 'a method uses super'],
  [`when(v, key, ${table})`, 'the key is not a string literal'],
  [`when(...v, ${table})`, 'an argument is a spread'],
  [`match(v, 'kind', ${table})`, 'it has the wrong number of arguments'],
  [`namespace N { when(v, ${table}) }`, 'it is in a namespace, an enum or a decorator'],
  ['when(', 'it could not be parsed: Expected `)` but found `EOF`'],
])('leaves %s alone, and says why', (code, reason) => {
  const { output, left } = rewrite(imports + code, 'a.ts')
  expect(output).toBeUndefined()
  expect(left.map((note) => note.text.split(' alone: ')[1])).toEqual([reason])
})

test.each([
  [
    'a.vue',
    `<template>{{ when(v, ${table}) }}</template><script setup lang="ts" generic="T extends A<B>">CODE</script>`,
  ],
  [
    'a.svelte',
    '<!-- <script>( --><script module>CODE</script><script lang="ts">CODE</script><p>é😀</p>',
  ],
  [
    'a.svelte',
    '<svelte:options runes /><script>CODE</script><svelte:head><script type="application/ld+json">{"a": 1}</script></svelte:head>',
  ],
  [
    'a.svelte',
    '{@html `<script>{"a": 1}</script>`}<br>\r\n<script>CODE</script><style>p {}</style>',
  ],
  [
    'a.vue',
    '\uFEFF<template><p /></template>\n<script setup>CODE</script>\n<i18n>{ "a": 1 }</i18n>\n',
  ],
])('in %s, rewrites each script and nothing else', (file, component) => {
  const { output } = rewrite(component.replaceAll('CODE', `${imports}when(v, ${table})`), file)
  const scripts = /import \{ match.*?=== "a".*?(?=<\/script>)/gs
  expect(output.code.replace(scripts, 'CODE')).toBe(component)
})

test.each([
  ['a.vue', '<template><textarea>SAMPLE</textarea></template>\n<script setup>const a = 1</script>'],
  ['a.vue', '<template><p /></template>\n<docs>\nSAMPLE\n</docs>'],
  ['a.svelte', '<textarea>SAMPLE</textarea>'],
])('in %s, a script that is shown as text is no code: %s', (file, component) => {
  const sample = `<script>${imports}when(v, ${table})</script>`
  expect(rewrite(component.replace('SAMPLE', sample), file)).toEqual({
    output: undefined,
    left: [],
  })
})

test.each(['anything', 'nullish'])('%s is compiled, and needs nothing at run time', (name) => {
  const source = `import { ${name}, cases } from '@unions/pattern'
    cases(v).on({ a: ${name} }, f).otherwise(f)`
  expect(rewrite(source, 'a.js').output.code).toMatch(/^import \{ *\} from/)
})

const arms = Array.from({ length: 4000 }, (_, n) => `t${n}: () => ${n}`)

test('a table of 4,000 arms is one flat switch', () => {
  const { code } = rewrite(`${imports}when(v, { ${arms} })`, 'a.js').output
  expect([code.match(/\bcase "t\d+":/g).length, code.includes('=== "t')]).toEqual([4000, false])
})

const dotted = (count, handler) =>
  Array.from({ length: count }, (_, n) => `[Kind.T${n}]: ${handler}`)
const named = (count, name) => Array.from({ length: count }, (_, n) => `${name(n)}: f`)
const reasonsFor = (call) =>
  rewrite(`import { matcher, when } from '@unions/helpers'; ${call}`, 'a.js').left.map(
    ({ text }) => text.split(' alone: ')[1],
  )

test.each([
  [`matcher({ ${arms.slice(0, 8)} })`],
  [`matcher({ ${arms.slice(0, 9)} })`, 'it has more than 8 names, so its lookup is quicker'],
  [`matcher({ ${dotted(2, 'f')} })`, 'it has dotted names, so its lookup is quicker'],
  [`when(v, { ${named(8, (n) => `t${n}`)} })`],
  [`when(v, { ${named(200, (n) => 't'.repeat(n + 1))} })`],
  [`when(v, { ${named(200, String)} })`],
  [
    `when(v, { ${named(9, (n) => `t${n}`)} })`,
    'it has more than 8 names of one length, and few handlers to create',
  ],
  [`when(v, { ${arms.slice(0, 7)}, last: make() })`],
  [
    `when(v, { ${arms.slice(0, 8)}, last: make() })`,
    'all its handlers must be created first, and it has more than 8 names',
  ],
  [`when(v, { ${dotted(4000, 'f')} })`],
  [`when(v, { ${dotted(200, 'make()')} })`],
])('a table is compiled only at a size at which that is quicker: %#', (call, ...reasons) => {
  expect(reasonsFor(call)).toEqual(reasons)
})

test.each([
  ['{ when }', '', '{ }'],
  ['{ when, is }', '', '{ is }'],
  ['{ type Table, when }', '', '{ type Table }'],
  ['{ when }', 'when(v, table)', '{ when }'],
  ['{ when }', 'export { when }', '{ when }'],
  ['{ when }', 'f({ when })', '{ when }'],
  ['{ when }', 'let a: typeof when', '{ when }'],
  ['{ when }', 'f(a.when, { when: 1 }, (when) => when)', '{ }'],
])('imports %s, before a call and "%s", become %s and our own', (specifiers, rest, expected) => {
  const source = `import ${specifiers} from '@unions/helpers'\nwhen(v, ${table})\n${rest}`
  const [, remaining] = /import (.*) from/.exec(rewrite(source, 'a.ts').output.code)
  expect(remaining.replace(/,? \w+ as _unions\w+/g, '')).toBe(expected)
})

test('a component that was turned into text is left as it is', () => {
  const text = `export default "<script>${imports.trim()}when(v, ${table})</script>"`
  expect(rewrite(text, 'a.vue')).toEqual({ output: undefined, left: [] })
})
