// The promise to users: what worked with each released commit works with today's packages.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { fromRoot, importablePackages } from '../support/paths.js'
import { compilers, node, run, scratch, tsc, writeFiles } from '../support/run.js'
import { releases } from './releases.js'

const tools = [
  ...['@types', 'expect-type', 'fast-check', 'tsup', 'tsx', 'typescript', 'vitest'].map(
    (name) => `node_modules/${name}`,
  ),
  'packages/unplugin/node_modules',
  'tests/node_modules',
  'examples/node_modules/acorn',
  'examples/node_modules/zod',
]

const parent = scratch()
const escaped = (text) => text.replace(/\W/g, '\\$&')

/** A copy of a release with today's tools, and today's packages apart from those that are `kept`. */
function checkOut({ commit, packages }, kept) {
  const folder = join(parent, [commit, ...kept].join('-'))
  mkdirSync(folder)
  run(fromRoot(''), 'git', 'archive', '--output', `${folder}.tar`, commit)
  run(folder, 'tar', '-xf', `${folder}.tar`)
  const link = (target, path) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    symlinkSync(target, join(folder, path))
  }
  for (const name of importablePackages) {
    const path = `packages/${name}`
    link(kept.includes(name) ? join(folder, path) : fromRoot(path), `node_modules/@unions/${name}`)
  }
  for (const path of [...tools, 'packages/migrate/dist']) link(fromRoot(path), path)

  const tsup = fromRoot('node_modules/tsup/dist/cli-default.js')
  for (const name of packages) {
    const path = join(folder, 'packages', name)
    if (kept.includes(name)) node(path, tsup, '--config', '../../tsup.config.ts')
    else {
      // With a name, a package's tests would find its released source, and not today's build.
      writeFiles(path, { 'package.json': { type: 'module', types: 'dist/index.d.ts' } })
      link(fromRoot(`packages/${name}/dist`), `packages/${name}/dist`)
    }
  }
  return folder
}

// The packages are versioned apart, so a user may have a new core beneath the others as they were.
const setups = releases.flatMap((release) => [
  [release.commit, "today's packages", release, []],
  [
    release.commit,
    "its guards, array and helpers on today's core",
    release,
    ['guards', 'array', 'helpers'],
  ],
])

describe.each(setups)('release %s: %s', (_commit, _title, release, kept) => {
  let folder
  beforeAll(() => {
    folder = checkOut(release, kept)
  })

  function resultsOf(project, files, skipped = []) {
    node(
      folder,
      fromRoot('node_modules/vitest/vitest.mjs'),
      ...['run', '--project', project, '--typecheck.enabled=false', ...files],
      ...['--reporter', 'json', '--outputFile', 'report.json', '--reporter', 'dot'],
      ...['--testNamePattern', `^(?!${skipped.map(escaped).join('|') || '$'})`],
    )
    return JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'))
  }

  test('pass the released run-time tests, examples, errors and hovers', () => {
    const skipped = Object.keys(release.skipped)
    const files = [...release.packages.map((name) => `packages/${name}`), ...release.tests]
    const report = resultsOf('quick', files, skipped)
    expect(report.numPassedTests).toBeGreaterThan(release.atLeast)
    expect(report.numPendingTests).toBe(skipped.length)
  })

  if (release.slowTests && kept.length === 0) {
    test("keep the codemod's arguments, and the lint rules' setups", () => {
      const { testResults } = resultsOf('slow', release.slowTests)
      expect(testResults.map(({ status }) => status)).toEqual(release.slowTests.map(() => 'passed'))
    })
  }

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
