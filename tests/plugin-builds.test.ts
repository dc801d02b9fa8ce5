import { join } from 'node:path'
import { unions } from '@unions/unplugin'
import { build } from 'esbuild'
import { expect, test, vi } from 'vitest'
import { bundlers } from './support/bundlers.js'
import { node, scratch, writeFiles } from './support/run.js'

const folder = writeFiles(scratch('tests'), {
  'app.js': `import { match, venum } from '@unions/core'
import { when } from '@unions/helpers'
const table = { _: () => 'hoisted' }
for (const value of JSON.parse('[{ "type": "rewritten", "n": 1 }, { "type": "other" }]')) {
  console.log(when(value, { rewritten: ({ n }) => match(venum('ok', n), { ok: (n) => n + 1 }), _: () => when(value, table) }))
}`,
  'throws.ts': `import { when } from '@unions/helpers'

when({ type: 'a' }, {
  // A comment, which the rewrite drops.
  b: (): number => 1,
  a: (): never => { throw new Error('here') },
})`,
  'unrelated.js': 'this is not JavaScript, and imports nothing of ours',
})

test.each(Object.keys(bundlers))('a build with %s is rewritten, and runs', async (name) => {
  const code = await bundlers[name](join(folder, 'app.js'), [unions[name]()])
  expect(code).toMatch(/=== ?"rewritten"/)
  writeFiles(folder, { [`${name}.js`]: code })
  expect(node(folder, `${name}.js`)).toBe('2\nhoisted\n')
})

test('the source map leads a stack trace to the source', async () => {
  await build({
    entryPoints: [join(folder, 'throws.ts')],
    outdir: folder,
    bundle: true,
    sourcemap: true,
    plugins: [unions.esbuild()],
  })
  expect(() => node(folder, '--enable-source-maps', 'throws.js')).toThrow('throws.ts:6:27')
})

test('debug lists what was left, and a file without our imports is not even parsed', async () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  await bundlers.esbuild(join(folder, 'app.js'), [unions.esbuild()])
  expect(info).not.toHaveBeenCalled()

  const options = {
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins: [unions.esbuild({ debug: true })],
  }
  await build({ entryPoints: [join(folder, 'app.js')], ...options })
  await expect(build({ entryPoints: [join(folder, 'unrelated.js')], ...options })).rejects.toThrow()
  expect(info.mock.calls).toEqual([
    [
      `[@unions/unplugin] ${join(folder, 'app.js')}:5:105 left when alone: the table is from elsewhere`,
    ],
  ])
  info.mockRestore()
})
