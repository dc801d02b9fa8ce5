// Makes a small project outside the checkout, and runs the built command in it.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fromRoot } from '../support/paths.js'
import { scratch, writeFiles } from '../support/run.js'

export const command = fromRoot('packages/migrate/dist/cli.js')

export const compilerOptions = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  skipLibCheck: true,
  noEmit: true,
}

const installed = {
  '@unions/helpers': 'packages/helpers',
  '@unions/pattern': 'packages/pattern',
  'ts-pattern': 'tests/node_modules/ts-pattern',
  typescript: 'node_modules/typescript',
}

const parent = scratch()

/** `packages` adds to what is installed, or with `undefined` takes from it. */
export function makeProject(files, packages = {}) {
  const folder = mkdtempSync(join(parent, 'project-'))
  writeFiles(folder, {
    'package.json': {
      type: 'module',
      dependencies: { '@unions/helpers': '*', '@unions/pattern': '*' },
    },
    'tsconfig.json': { compilerOptions },
    ...files,
  })
  for (const [name, path] of Object.entries({ ...installed, ...packages })) {
    if (!path) continue
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true })
    symlinkSync(fromRoot(path), join(folder, 'node_modules', name))
  }
  return {
    folder,
    read: (path) => readFileSync(join(folder, path), 'utf8'),
    migrate: (...args) => migrateIn(folder, ...args),
  }
}

export function migrateIn(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  })
  return { status, diff: stdout, report: stderr }
}

/** A file to convert, for tests that are about something else. */
export const sample = `import { match } from 'ts-pattern'

export const size = (name: 'small' | 'large') =>
  match(name)
    .with('small', () => 1)
    .with('large', () => 2)
    .exhaustive()
`
