// The bytes of programs built with and without the plugin.
import { join } from 'node:path'
import { brotliCompressSync } from 'node:zlib'
import unions from '@unions/unplugin/esbuild'
import { bundlers } from '../support/bundlers.js'
import { writeFiles } from '../support/run.js'
import { range } from './cost-cases.js'
import { threeCases } from './size-cases.js'

const words = 'idle loading ready failed open shut paid void draft sent read lost new old'.split(
  ' ',
)
const fields = 'id name count total label error value items size'.split(' ')

/** Calls with three handlers, whose tags and fields vary from one to the next. */
function manyCalls(count: number) {
  const call = (n: number) => {
    const [a, b, c] = [0, 1 + (n % 5), 6 + (n % 7)].map((step) => words[(n + step) % words.length])
    const [x, y] = [n, n >> 2].map((at) => fields[at % fields.length])
    return `export const f${n} = (v) => when(v, { ${a}: (a) => a.${x} + ${n}, ${b}: ({ ${y} }) => ${y}, ${c}: () => ${n * 7} })`
  }
  return `import { when } from '@unions/helpers'\n${range(count).map(call).join('\n')}`
}

/** A row for each program: its name, then minified and compressed bytes without the plugin, then with it. */
export async function pluginSizes(folder: string) {
  const rows = []
  for (const [name, source] of [
    ['One call', threeCases['`when`']],
    ['200 calls', manyCalls(200)],
  ]) {
    writeFiles(folder, { 'entry.js': source })
    const row = [name]
    for (const plugins of [[], [unions()]]) {
      const code = await bundlers.esbuild(join(folder, 'entry.js'), plugins, { minify: true })
      row.push(code.length, brotliCompressSync(code).length)
    }
    rows.push(row)
  }
  return rows
}
