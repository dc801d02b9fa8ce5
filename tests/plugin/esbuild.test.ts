// esbuild lets one plugin load each file, so ours must keep out of the way.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import unions from '@unions/unplugin/esbuild'
import { build, transformSync } from 'esbuild'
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
  'marked/package.json': `\uFEFF${JSON.stringify({ browser: { './server.js': false } })}`,
  'marked/server.js': call("'server'"),
  'marked/client.js': call("'client'"),
  'indexed.js': `${compiled.code}//# sourceMappingURL=indexed.js.map`,
  'indexed.js.map': {
    version: 3,
    sections: [{ offset: { line: 0, column: 0 }, map: JSON.parse(compiled.map) }],
  },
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
  ['a package.json with a BOM', "import './marked/server.js'; import './marked/client.js'"],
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

test('a pattern of -0 draws no warning', async () => {
  writeFiles(folder, {
    'zero.js': "import { cases } from '@unions/pattern'; cases(v).on(-0, f).exhaustive()",
  })
  const options = { entryPoints: [join(folder, 'zero.js')], write: false, logLevel: 'silent' }
  const { warnings, outputFiles } = await build({ ...options, plugins: [unions()] })
  expect(warnings).toEqual([])
  expect(outputFiles[0].text).toContain('_unions_value')
})

test.each([
  ['source map', 'compiled.js'],
  ['index map', 'indexed.js'],
])("a file's own %s is continued", async (_, file) => {
  writeFiles(folder, {
    'built.mjs': await bundlers.esbuild(join(folder, file), [unions()], { sourcemap: true }),
  })
  expect(() => node(folder, '--enable-source-maps', 'built.mjs')).toThrow(/source\.ts:4:/)
})

test.each([
  ['is truncated', 'broken.js.map', compiled.map.slice(0, 40)],
  ['is not a map', 'broken.js.map', '{}'],
  ['lacks its sources', 'broken.js.map', { ...JSON.parse(compiled.map), sources: [] }],
  ['has no valid address', 'file://[', ''],
])('a file whose source map %s is mapped to itself', async (_, address, map) => {
  writeFiles(folder, {
    'broken.js': `${call('{ throw new Error() }')}//# sourceMappingURL=${address}`,
    'broken.js.map': map,
  })
  const code = await bundlers.esbuild(join(folder, 'broken.js'), [unions()], { sourcemap: true })
  expect(code).toContain('_unions_tag')
  writeFiles(folder, { 'built.mjs': code })
  expect(() => node(folder, '--enable-source-maps', 'built.mjs')).toThrow(/broken\.js:2:/)
})
