import { readdirSync } from 'node:fs'
import { unions } from '@unions/unplugin'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { expectedOutput } from './support/example-output.js'
import { fromRoot } from './support/paths.js'
import { node, scratch } from './support/run.js'

const folder = scratch('examples')
const examples = Object.entries(expectedOutput)

test('the gallery runs every example, and each prints what it should', () => {
  const files = readdirSync(fromRoot('examples')).filter((file) => file.endsWith('.ts'))
  expect(files).toEqual([...examples.map(([name]) => `${name}.ts`), 'gallery.ts'].sort())
  expect(node(fromRoot('examples'), '--import', 'tsx', 'gallery.ts')).toBe(
    examples.map(([name, lines]) => `\n== ${name} ==\n${lines.join('\n')}\n`).join(''),
  )
})

test.each(examples)('%s prints the same when built with the plugin', async (name, lines) => {
  await build({
    entryPoints: [fromRoot(`examples/${name}.ts`)],
    outdir: folder,
    format: 'esm',
    plugins: [unions.esbuild()],
  })
  expect(node(folder, `${name}.js`)).toBe(`${lines.join('\n')}\n`)
})
