import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { blocksIn } from '../docs/blocks.js'
import { copyCheckout } from '../support/checkout.js'
import { allPackages, read } from '../support/paths.js'
import { node, run, scratch, tsc, writeFiles } from '../support/run.js'

const parent = scratch()

test("after npm install from a git URL, the README's quick start runs as written", () => {
  const repository = copyCheckout(join(parent, 'repository'))
  const app = writeFiles(join(parent, 'app'), {
    'package.json': { type: 'module' },
    'start.ts': blocksIn(read('README.md'))[0],
    'all.js': allPackages.map((name) => `import '@unions/${name}'`).join('\n'),
  })
  run(app, 'npm', 'install', `git+${pathToFileURL(repository)}`)

  tsc('5.9', app, '--strict', '--module', 'node16', 'start.ts')
  expect(node(app, 'start.js')).toBe('port 8080\n')
  expect(node(app, 'all.js')).toBe('')
})

test("the root repeats the plugin's dependencies, for that install", () => {
  const dependencies = (path) => JSON.parse(read(path)).dependencies
  expect(dependencies('package.json')).toMatchObject(dependencies('packages/unplugin/package.json'))
})
