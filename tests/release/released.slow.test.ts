// The promise to users: what worked with the released commit works with today's packages.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { fromRoot } from '../support/paths.js'
import { compilers, node, run, scratch, tsc, writeFiles } from '../support/run.js'

const released = 'a6d8976'
const runtime = ['core', 'guards', 'array', 'helpers']

/** Released tests that no longer hold, though no program breaks. */
const skipped = {
  'a wrong result is reported on its handler':
    'The context is now a hint to the handlers, so the error is on the assignment.',
}

const tools = [
  ...['@types', 'expect-type', 'fast-check', 'tsup', 'tsx', 'typescript', 'vitest'].map(
    (name) => `node_modules/${name}`,
  ),
  'tests/node_modules',
  'examples/node_modules/acorn',
  'examples/node_modules/zod',
]

const parent = scratch()

/** A copy of the released commit, with today's tools. `ours` gives the folder of each package. */
function checkOut(name, ours) {
  const folder = join(parent, name)
  mkdirSync(folder)
  run(fromRoot(''), 'git', 'archive', '--output', `${folder}.tar`, released)
  run(folder, 'tar', '-xf', `${folder}.tar`)
  const link = (target, path) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    symlinkSync(target, join(folder, path))
  }
  for (const each of [...runtime, 'unplugin'])
    link(ours(each, folder), `node_modules/@unions/${each}`)
  for (const path of tools) link(fromRoot(path), path)
  return folder
}

const today = (name) => fromRoot(`packages/${name}`)

describe.each([
  ["today's packages", today, []],
  [
    "the released guards, array and helpers on today's core",
    (name, folder) =>
      name === 'core' || name === 'unplugin' ? today(name) : join(folder, 'packages', name),
    ['guards', 'array', 'helpers'],
  ],
])('%s', (title, ours, toBuild) => {
  let folder
  beforeAll(() => {
    folder = checkOut(title.replace(/\W/g, '-'), ours)
    // A package's tests would find it by its own name, and not through node_modules.
    for (const name of runtime) {
      const path = join(folder, 'packages', name)
      if (toBuild.includes(name))
        node(
          path,
          fromRoot('node_modules/tsup/dist/cli-default.js'),
          '--config',
          '../../tsup.config.ts',
        )
      else writeFiles(path, { 'package.json': { type: 'module' } })
    }
  })

  test('pass the released run-time tests, examples, errors and hovers', () => {
    const files = [...runtime.map((name) => `packages/${name}`), 'tests/types', 'tests/examples']
    node(
      folder,
      fromRoot('node_modules/vitest/vitest.mjs'),
      ...['run', '--project', 'quick', '--typecheck.enabled=false', ...files],
      ...['--reporter', 'json', '--outputFile', 'report.json', '--reporter', 'dot'],
      ...['--testNamePattern', `^(?!${Object.keys(skipped).join('|')})`],
    )
    const report = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'))
    expect(report.numPassedTests).toBeGreaterThan(150)
    expect(report.numPendingTests).toBe(Object.keys(skipped).length)
  })

  test.each(compilers)('compile the released type tests on TypeScript %s', (version) => {
    writeFiles(folder, {
      'vitest.d.ts': 'export declare function test(name: string, body: () => unknown): void',
      'tsconfig.json': {
        extends: './tsconfig.base.json',
        compilerOptions: { noEmit: true, skipLibCheck: true, paths: { vitest: ['./vitest.d.ts'] } },
        include: ['packages/*/src/*.test-d.ts', 'tests/types/*.test-d.ts'],
      },
    })
    expect(tsc(version, folder)).toBe('')
  })

  test('compile the released examples', () => {
    writeFiles(folder, {
      'examples/released.json': { extends: './tsconfig.json', include: ['*.ts'] },
    })
    expect(tsc('5.9', folder, '--project', 'examples/released.json')).toBe('')
  })
})
