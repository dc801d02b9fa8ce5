// The two ways to install from a clone, as the docs give them.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { blocksIn } from '../docs/blocks.js'
import { copyCheckout } from '../support/checkout.js'
import { fromRoot, gitPackages, importablePackages, read } from '../support/paths.js'
import { node, run, scratch, tsc, writeFiles } from '../support/run.js'

const parent = scratch()
const manifest = JSON.parse(read('package.json'))

/** Makes a project, has `install` add our packages, and runs the README's first example in it. */
function expectToWork(name, packages, install) {
  const app = writeFiles(join(parent, name), {
    'package.json': { type: 'module' },
    'start.ts': blocksIn(read('README.md'))[0],
    'all.js': packages.map((name) => `import '@unions/${name}'`).join('\n'),
  })
  install(app)
  tsc('5.9', app, '--strict', '--module', 'node16', 'start.ts')
  expect(node(app, 'start.js')).toBe('6\n')
  expect(node(app, 'all.js')).toBe('')
  return app
}

beforeAll(() => node(parent, fromRoot('scripts/pack.js'), join(parent, 'vendor')))

test.each([
  ['npm', ['npm', 'install']],
  ['pnpm', ['npx', '--yes', manifest.packageManager, 'add']],
])('from tarballs, with %s', (name, command) => {
  const tarballs = readdirSync(join(parent, 'vendor')).map((file) => `../vendor/${file}`)
  expectToWork(name, importablePackages, (app) => run(app, ...command, ...tarballs))
})

test("the README's command installs only what its first example needs", () => {
  const [, args] = read('README.md').match(/run tarballs -- (.*)/)
  const needed = ['array', 'core', 'helpers']
  const app = expectToWork('readme', needed, (app) => {
    node(app, fromRoot('scripts/pack.js'), ...args.split(' ').with(0, join(app, 'vendor')))
    run(
      app,
      'npm',
      'install',
      ...readdirSync(join(app, 'vendor')).map((file) => `./vendor/${file}`),
    )
  })
  expect(readdirSync(join(app, 'node_modules/@unions'))).toEqual(needed)
})

test('packing a package that does not exist says so, and packs nothing', () => {
  const folder = join(parent, 'misspelt')
  expect(() => node(parent, fromRoot('scripts/pack.js'), folder, 'core', 'helper')).toThrow(
    'No such package: helper. Choose from array, core,',
  )
  expect(existsSync(folder)).toBe(false)
})

test('from a git URL, with npm', () => {
  const repository = copyCheckout(join(parent, 'repository'))
  const app = expectToWork('git', gitPackages, (app) =>
    run(app, 'npm', 'install', `git+${pathToFileURL(repository)}`),
  )
  // The lint rules and the codemod would bring ESLint and TypeScript to everyone who installs this way.
  const unwanted = [
    'eslint',
    '@typescript-eslint',
    'typescript',
    'unions/packages/eslint-plugin',
    'unions/packages/migrate',
  ]
  expect(unwanted.filter((path) => existsSync(join(app, 'node_modules', path)))).toEqual([])
})

test("the root repeats the plugin's dependencies, for that install", () => {
  expect(manifest.dependencies).toEqual(
    JSON.parse(read('packages/unplugin/package.json')).dependencies,
  )
})
