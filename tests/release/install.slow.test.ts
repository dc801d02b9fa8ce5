// The two ways to install from a clone, as the docs give them.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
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
  node(app, 'start.js') // `tests/docs` checks its results
  expect(node(app, 'all.js')).toBe('')
  return app
}

/** Packs as `npm run tarballs` does in `app`, and returns the commands that it prints. */
const pack = (app, ...args) =>
  run(app, 'env', `INIT_CWD=${app}`, process.execPath, fromRoot('scripts/pack.js'), ...args).match(
    /^npm .*/gm,
  )

/** Runs a command in a shell that expands no `*`, as on Windows. */
const type = (app, command) => run(app, 'sh', '-f', '-c', command)

test.each([
  ['npm', 'npm install'],
  ['pnpm', `npx --yes ${manifest.packageManager} add`],
])('from tarballs, with %s and spaces in the paths', (name, install) => {
  const app = expectToWork(`${name} app`, importablePackages, (app) => {
    for (const command of pack(app, 'our vendor'))
      type(app, command.replace('npm install', install))
  })
  const { devDependencies } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'))
  expect(Object.keys(devDependencies)).toEqual([
    '@unions/eslint-plugin',
    '@unions/migrate',
    '@unions/unplugin',
  ])
})

test("the README's command installs what its examples and the guide's need, and no tool", () => {
  const [, args] = read('README.md').match(/run tarballs -- (.*)/)
  const needed = ['array', 'core', 'guards', 'helpers', 'pattern']
  const app = expectToWork('readme', needed, (app) => {
    for (const command of pack(app, ...args.split(' '))) type(app, command)
  })
  expect(readdirSync(join(app, 'node_modules/@unions'))).toEqual(needed)

  const examples = blocksIn(read('README.md') + read('docs/guide.md'))
  const files = Object.fromEntries(examples.map((code, index) => [`example-${index}.ts`, code]))
  writeFiles(app, files)
  expect(tsc('5.9', app, '--strict', '--module', 'node16', ...Object.keys(files))).toBe('')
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
