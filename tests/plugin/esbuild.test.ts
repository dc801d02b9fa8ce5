// esbuild lets one plugin load each file, so ours must keep out of the way.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import unions from '@unions/unplugin/esbuild'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { bundlers } from '../support/bundlers.js'
import { node, scratch, writeFiles } from '../support/run.js'

const call = (result) =>
  `import { when } from '@unions/helpers'\nconsole.log(when({ type: 'a' }, { a: () => ${result} }))\n`
const typed = `type A = 1\n\n${call('{ throw new Error() }')}`
const compiled = transformSync(typed, { loader: 'ts', sourcefile: 'source.ts', sourcemap: true })

const folder = writeFiles(scratch('tests'), {
  'table.js': call("'table'"),
  'jsx.js': call('<b />'),
  'plain.js': "console.log('plain')",
  'compiled.js': `${compiled.code}//# sourceMappingURL=compiled.js.map`,
  'compiled.js.map': compiled.map,
  'dependency/package.json': { browser: { './server.js': false } },
  'dependency/server.js': call("'server'"),
})

const virtual = {
  name: 'virtual',
  setup(build) {
    build.onResolve({ filter: /^virtual/ }, ({ path }) => ({ path, namespace: 'virtual' }))
    build.onLoad({ filter: /./, namespace: 'virtual' }, () => ({ contents: 'console.log(1)' }))
  },
}
const shouting = {
  name: 'shouting',
  setup(build) {
    build.onLoad({ filter: /plain\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace('plain', 'PLAIN'),
    }))
  },
}

test.each([
  [
    'a dependency with browser: { fs: false }',
    "import postcss from 'postcss'; console.log(typeof postcss)",
  ],
  ['a file that a browser field leaves out', "import './dependency/server.js'"],
  ['a data: import', "import 'data:text/javascript,console.log(1)'"],
  ["another plugin's virtual module", "import 'virtual.js'", [virtual]],
  ['a later onLoad plugin', "import './plain.js'", [shouting]],
  ['JSX in .js', "import './jsx.js'", [], { loader: { '.js': 'jsx' }, jsxFactory: 'String' }],
  [
    'a script loaded as text',
    "import text from './table.js'; console.log(text)",
    [],
    { loader: { '.js': 'text' } },
  ],
  [
    "with { type: 'text' }",
    "import text from './table.js' with { type: 'text' }; console.log(text)",
  ],
])('a build with %s does the same', async (_, source, plugins = [], config = {}) => {
  const outputs = []
  for (const ours of [[], [unions()]]) {
    writeFiles(folder, { 'entry.mjs': source })
    writeFiles(folder, {
      'built.mjs': await bundlers.esbuild(join(folder, 'entry.mjs'), [...ours, ...plugins], config),
    })
    outputs.push(node(folder, 'built.mjs'))
  }
  expect(outputs[1]).toBe(outputs[0])
})

test("a file's own source map is continued", async () => {
  writeFiles(folder, {
    'built.mjs': await bundlers.esbuild(join(folder, 'compiled.js'), [unions()], {
      sourcemap: true,
    }),
  })
  expect(() => node(folder, '--enable-source-maps', 'built.mjs')).toThrow(/source\.ts:4:/)
})
