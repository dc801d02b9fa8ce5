import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { fromRoot, importablePackages, read, runtimePackages } from '../support/paths.js'
import { compilers, node, run, scratch, tsc, writeFiles } from '../support/run.js'
import { consumers } from './consumers.js'

const parent = scratch()
const manifestOf = (name) => JSON.parse(read(`packages/${name}/package.json`))
const tarball = (name) => join(parent, `unions-${name}-${manifestOf(name).version}.tgz`)
const ourDependencies = (name) =>
  importablePackages.filter((other) => manifestOf(name).dependencies?.[`@unions/${other}`])
const links = (names) =>
  Object.fromEntries(names.map((name) => [`@unions/${name}`, `file:${tarball(name)}`]))

const installers = {
  npm(folder, name) {
    writeFiles(folder, {
      'package.json': { dependencies: links([name, ...ourDependencies(name)]) },
    })
    run(folder, 'npm', 'install')
  },
  // Only the one package can be imported here, which is the hard case for emitting declarations.
  pnpm(folder, name) {
    writeFiles(folder, {
      'package.json': {
        dependencies: links([name]),
        pnpm: { overrides: links(ourDependencies(name)) },
      },
    })
    run(folder, 'npx', '--yes', JSON.parse(read('package.json')).packageManager, 'install')
  },
}

beforeAll(() => {
  for (const name of importablePackages)
    run(fromRoot(`packages/${name}`), 'npm', 'pack', '--pack-destination', parent)
})

describe.each(importablePackages)('@unions/%s', (name) => {
  test('its tarball holds the build, the README and the licence', () => {
    const files = run(parent, 'tar', '-tzf', tarball(name))
      .trim()
      .replaceAll('package/', '')
      .split('\n')
    expect(files.filter((file) => !/^(dist|internal)\//.test(file)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
    ])
    expect(files).toEqual(
      expect.arrayContaining(['js', 'cjs', 'd.ts', 'd.cts'].map((type) => `dist/index.${type}`)),
    )
    expect(manifestOf(name).repository.directory).toBe(`packages/${name}`)
    expect(read(`packages/${name}/LICENSE`)).toBe(read('LICENSE'))
  })

  test('publint and attw are clean', () => {
    const tool = (name) => fromRoot(`tests/node_modules/.bin/${name}`)
    expect(
      run(parent, tool('publint'), 'run', tarball(name), '--strict', '--level', 'warning'),
    ).toContain('All good')
    expect(run(parent, tool('attw'), tarball(name), '--no-definitely-typed')).toContain(
      'No problems found',
    )
  })

  test.each(Object.keys(installers))(
    'installed alone with %s, it compiles, emits declarations and runs',
    (installer) => {
      const folder = join(parent, `${name}-${installer}`)
      installers[installer](folder, name)
      writeFiles(folder, { 'esm.mts': consumers[name], 'cjs.cts': consumers[name] })

      // A plugin's declarations import those of its tools, and need a recent compiler.
      const isPlugin = !runtimePackages.includes(name)
      const flags = [
        '--strict',
        '--declaration',
        '--target',
        'es2022',
        '--lib',
        'es2022',
        '--skipLibCheck',
        String(isPlugin),
      ]
      for (const version of installer === 'pnpm' && !isPlugin ? compilers : ['5.9']) {
        tsc(
          version,
          folder,
          ...flags,
          '--module',
          'esnext',
          '--moduleResolution',
          'bundler',
          'esm.mts',
        )
        tsc(version, folder, ...flags, '--module', 'node16', 'esm.mts', 'cjs.cts')
      }
      expect([node(folder, 'esm.mjs'), node(folder, 'cjs.cjs')]).toEqual(['ok\n', 'ok\n'])
    },
  )
})

test("with Node 10's resolution, declarations name core only by paths that it exports", () => {
  const folder = writeFiles(join(parent, 'node10'), {
    'package.json': { dependencies: links(['core', 'array']) },
    'main.ts': `import { filter } from '@unions/array'
      export const only = <Tag extends 'a' | 'b'>(all: { type: 'a' | 'b' }[], tag: Tag) => filter(all, tag)`,
  })
  run(folder, 'npm', 'install')
  tsc(
    '5.9',
    folder,
    '--strict',
    '--declaration',
    '--module',
    'commonjs',
    '--lib',
    'es2022',
    'main.ts',
  )
  const imported = readFileSync(join(folder, 'main.d.ts'), 'utf8').match(/(?<=import\(")[^"]+/g)
  expect(new Set(imported)).toEqual(new Set(['@unions/core/internal']))
})

test('an UnhandledVariantError is recognised across copies of core', () => {
  const folder = writeFiles(join(parent, 'copies'), {
    'package.json': {
      dependencies: { one: `file:${tarball('core')}`, two: `file:${tarball('core')}` },
    },
    'main.mjs': `import { createRequire } from 'node:module'
      import * as one from 'one'
      import * as two from 'two'
      for (const other of [two, createRequire(import.meta.url)('one')]) {
        try {
          other.match(one.venum('new'), {})
        } catch (error) {
          console.log(error instanceof one.UnhandledVariantError, error.name, error.variant.tag)
        }
      }`,
  })
  run(folder, 'npm', 'install')
  expect(node(folder, 'main.mjs')).toBe('false UnhandledVariantError new\n'.repeat(2))
})
