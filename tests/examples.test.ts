import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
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

/** The others use only functions that the plugin leaves as they are. */
const withoutTables = ['fetch-status', 'pokemon', 'state-machine']

test.each(examples.filter(([name]) => !withoutTables.includes(name)))(
  '%s is rewritten by the plugin, and prints the same',
  async (name, lines) => {
    await build({
      entryPoints: [fromRoot(`examples/${name}.ts`)],
      outdir: folder,
      format: 'esm',
      plugins: [unions.esbuild()],
    })
    expect(readFileSync(join(folder, `${name}.js`), 'utf8')).toMatch(/_unions_(tag|value)/)
    expect(node(folder, `${name}.js`)).toBe(`${lines.join('\n')}\n`)
  },
)
