// The packed command in a project of its own, run as its README says.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fromRoot, read } from '../support/paths.js'
import { node, run, scratch, tsc, writeFiles } from '../support/run.js'
import { compilerOptions, sample } from './project.js'

const app = writeFiles(scratch(), {
  'package.json': { type: 'module' },
  'tsconfig.json': { compilerOptions: { ...compilerOptions, noEmit: false, outDir: 'dist' } },
  'chain.ts': sample,
  'main.mjs': `import { size } from './dist/chain.js'
    console.log(size('small'), size('large'))`,
})

test('it converts a project, which then compiles and runs without ts-pattern', () => {
  node(app, fromRoot('scripts/pack.js'), join(app, 'vendor'), 'helpers', 'pattern', 'migrate')
  const tarballs = readdirSync(join(app, 'vendor')).map((file) => `./vendor/${file}`)
  run(app, 'npm', 'install', ...tarballs, 'ts-pattern')
  run(app, 'npx', '--no', 'unions-migrate', 'ts-pattern', '--write')
  run(app, 'npm', 'uninstall', 'ts-pattern')

  expect(readFileSync(join(app, 'chain.ts'), 'utf8')).toContain('whenValue')
  expect(tsc('5.9', app)).toBe('')
  expect(node(app, 'main.mjs')).toBe('1 2\n')
})

test('its tarball holds the command, the README and the licence, and publint is clean', () => {
  run(fromRoot('packages/migrate'), 'npm', 'pack', '--pack-destination', app)
  const tarball = readdirSync(app).find((file) => file.endsWith('.tgz'))
  const files = run(app, 'tar', '-tzf', tarball).trim().replaceAll('package/', '').split('\n')
  expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist/cli.js', 'package.json'])
  expect(read('packages/migrate/LICENSE')).toBe(read('LICENSE'))
  const publint = fromRoot('tests/node_modules/.bin/publint')
  expect(run(app, publint, 'run', tarball, '--strict', '--level', 'warning')).toContain('All good')
})
