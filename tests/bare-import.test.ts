import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bundlers } from './support/bundlers.js'
import { read, runtimePackages } from './support/paths.js'
import { scratch, writeFiles } from './support/run.js'

const folder = writeFiles(scratch('tests'), {
  'bare.js': runtimePackages.map((name) => `import '@unions/${name}'`).join('\n'),
  // Copies, to which `sideEffects: false` does not apply.
  ...Object.fromEntries(
    runtimePackages.map((name) => [`${name}.js`, read(`packages/${name}/dist/index.js`)]),
  ),
  'copies.js': runtimePackages.map((name) => `import './${name}.js'`).join('\n'),
})

test.each(['esbuild', 'rollup', 'webpack'])('%s keeps nothing of a bare import', async (name) => {
  expect((await bundlers[name](join(folder, 'bare.js'), [])).trim()).toBe('')
})

test('there is no work at import, even for a bundler that ignores sideEffects', async () => {
  expect((await bundlers.esbuild(join(folder, 'copies.js'), [])).trim()).toBe('')
})
