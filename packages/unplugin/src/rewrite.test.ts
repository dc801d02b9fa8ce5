import ts from 'typescript'
import { expect, test } from 'vitest'
import { rewrite } from './rewrite.js'

const imports = "import { match } from '@unions/core'; import { when } from '@unions/helpers';\n"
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
  `${imports}text.match(v, ${table}); when.call(v, ${table})`,
])('does not touch a call that is not ours: %s', (code) => {
  expect(rewrite(code, 'a.ts')).toEqual({ output: undefined, left: [] })
})

test.each([
  ['when(v, { ...rest })', 'the table has a spread'],
  ['when(v, { [a]: () => 1 })', 'the table has a computed key'],
  ['when(v, { get a() { return f } })', '"a" is a getter or a setter'],
  ['when(v, table)', 'the table is from elsewhere'],
  ['when(v, { a: handle })', '"a" is not a function written in place'],
  ['when(v, { __proto__: () => 1 })', '"__proto__" sets the prototype of the table'],
  ["when(v, { 1: () => 1, '1': () => 2 })", '"1" is given twice'],
  ['when(v, { a() { return super.b } })', 'a method uses super'],
  ['when(v, {})', 'the table is empty'],
  [`when(v, key, ${table})`, 'the key is not a string literal'],
  [`when(...v, ${table})`, 'an argument is a spread'],
  [`match(v, 'kind', ${table})`, 'it has the wrong number of arguments'],
  [`namespace N { when(v, ${table}) }`, 'it is in a namespace, an enum or a decorator'],
  ['when(', 'it could not be parsed: Unexpected token (2:5)'],
])('leaves %s alone, and says why', (code, reason) => {
  const { output, left } = rewrite(imports + code, 'a.ts')
  expect(output).toBeUndefined()
  expect(left.map((note) => note.split(' alone: ')[1])).toEqual([reason])
})
