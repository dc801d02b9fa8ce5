import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { unions } from '@unions/unplugin'
import { describe, expect, test } from 'vitest'
import { bundlers } from '../support/bundlers.js'
import { printedByDebug } from '../support/debug.js'
import { node, scratch, writeFiles } from '../support/run.js'

const folder = writeFiles(scratch('tests'), {
  'app.js': `import { match, venum } from '@unions/core'
import { when } from '@unions/helpers'
import { cases } from '@unions/pattern'
const table = { _: () => cases(1).on(1, () => 'hoisted').exhaustive() }
for (const value of JSON.parse('[{ "type": "rewritten", "n": 1 }, { "type": "other" }]')) {
  console.log(when(value, { rewritten: ({ n }) => match(venum('ok', n), { ok: (n) => n + 1 }), _: () => when(value, table) }))
}`,
  'throws.js': `import { when } from '@unions/helpers'

console.log(when(JSON.parse(process.argv[2]), {
  // A comment.
  b: () => 1,

  a: () => { throw new Error('here') },
}))`,
  'typed.tsx': `import { when } from '@unions/helpers'
export const f = (v: { type: 'rewritten' }) => when(v, { rewritten: (): unknown => <b /> })`,
  'checked.ts': `import { when } from '@unions/helpers'
type Only = { type: 'rewritten' }

export const f = (v: Only) => when(v, { rewritten: (): never => { throw new Error('here') } })
f(JSON.parse('{ "type": "rewritten" }'))`,
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      sourceMap: true,
      target: 'es2022',
      module: 'esnext',
      moduleResolution: 'bundler',
      types: [],
      skipLibCheck: true,
    },
    files: ['checked.ts'],
  },
  'text.js': "import text from './app.js?text'; console.log(text)",
})
const path = (file) => join(folder, file)
const rewritten = /=== ?"rewritten"/

/** Runs a bundle, and returns what it printed. */
function output(code, ...args) {
  writeFiles(folder, { 'built.js': code })
  return node(folder, '--enable-source-maps', 'built.js', ...args)
}

describe.each(Object.keys(bundlers))('%s', (name) => {
  const build = async (file, options, config) => {
    const { default: plugin } = await import(/* @vite-ignore */ `@unions/unplugin/${name}`)
    return bundlers[name](path(file), [plugin(options)], config)
  }

  test('a build is rewritten, and runs', async () => {
    const code = await build('app.js')
    expect(code).toMatch(rewritten)
    expect(output(code)).toBe('2\nhoisted\n')
  })

  test('require gives the plugin itself', () => {
    expect(createRequire(import.meta.url)(`@unions/unplugin/${name}`)).toBeTypeOf('function')
  })

  test('oneOf finds a boolean that a member holds', async () => {
    writeFiles(folder, {
      'flags.js': `import { oneOf, when } from '@unions/helpers'
        const Flag = { On: true }, v = JSON.parse('{ "ok": true }')
        console.log(when(v, 'ok', { ...oneOf(v, 'ok', [Flag.On], () => 'on') }))`,
    })
    expect(output(await build('flags.js'))).toBe('on\n')
  })

  test('include and exclude choose the files', async () => {
    expect(await build('app.js', { exclude: /app\.js$/ })).not.toMatch(rewritten)
    expect(await build('app.js', { include: '**/other/**' })).not.toMatch(rewritten)
  })

  test('a stack trace leads to the handler that threw, or to the call that has none', async () => {
    const code = await build('throws.js', {}, { sourcemap: true })
    expect(() => output(code, '{ "type": "a" }')).toThrow(/throws\.js:7:20/)
    expect(() => output(code, '{ "type": "c" }')).toThrow(
      /UnhandledVariantError.*\n.*throws\.js:3:13/,
    )
    const map = JSON.parse(atob(code.match(/sourceMappingURL=data:.*base64,(.*)/)[1]))
    expect(map.sourcesContent.join()).not.toContain('_unions_tag')
  })

  test('debug lists what was left alone', async () => {
    expect(await printedByDebug(() => build('app.js'))).toEqual([])
    expect(await printedByDebug(() => build('app.js', { debug: true }))).toEqual([
      `${path('app.js')}:6:105 left when alone: the table is from elsewhere`,
    ])
  })
})

test.each(['esbuild', 'rolldown', 'vite'])('%s rewrites TSX', async (name) => {
  const external = ['react/jsx-runtime', 'react/jsx-dev-runtime']
  const config = name === 'vite' ? { oxc: { jsx: { runtime: 'classic' } } } : { external }
  expect(await bundlers[name](path('typed.tsx'), [unions[name]()], config)).toMatch(rewritten)
})

describe.each(['webpack', 'rspack'])('%s', (name) => {
  test('leaves a script that is imported as text as it is', async () => {
    const module = { rules: [{ resourceQuery: /text/, type: 'asset/source' }] }
    const text = output(await bundlers[name](path('text.js'), [unions[name]()], { module }))
    expect(text).toContain('when(value, { rewritten:')
  })

  test('leaves the bytes of a video segment, which is a .ts file too', async () => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))
    writeFileSync(path('segment.ts'), bytes)
    writeFiles(folder, { 'video.js': "console.log(new URL('./segment.ts', import.meta.url))" })
    const module = { generator: { asset: { filename: '[name][ext]' } } }
    await bundlers[name](path('video.js'), [unions[name]()], { module })
    expect(readFileSync(path('video.js.out/segment.ts'))).toEqual(bytes)
  })

  test('writes nothing that is newer than the target', async () => {
    const build = (version) =>
      bundlers[name](path('app.js'), [unions[name]()], { target: ['node', version] })
    expect(await build('es2020')).toMatch(rewritten)
    expect(await build('es2019')).not.toMatch(rewritten)
  })

  test('lets ts-loader check the source, and continues its source map', async () => {
    const loader = createRequire(import.meta.url).resolve('ts-loader')
    const config = { module: { rules: [{ test: /\.ts$/, loader }] }, sourcemap: true }
    const code = await bundlers[name](path('checked.ts'), [unions[name]()], config)
    expect(code).toMatch(rewritten)
    expect(() => output(code)).toThrow(/checked\.ts:4:73/)
  })
})

test('the loader works by itself', async () => {
  const module = { rules: [{ loader: '@unions/unplugin/loader', options: { exclude: /dist/ } }] }
  const config = { module, optimization: { minimize: false } }
  expect(await bundlers.webpack(path('app.js'), [], config)).toMatch(rewritten)
})

test('Rolldown leaves a script that is loaded as text as it is', async () => {
  writeFiles(folder, { 'raw.mjs': "import text from './app.js'; console.log(text)" })
  const code = await bundlers.rolldown(path('raw.mjs'), [unions.rolldown()], {
    moduleTypes: { '.js': 'text' },
  })
  expect(output(code)).toContain('when(value, { rewritten:')
})
