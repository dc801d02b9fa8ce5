import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeProject, migrateIn, sample } from './project.js'

const files = { 'src/size.ts': sample }

test.each([
  ['no kind', [], {}, /missing required args.*--help/],
  ['an unknown kind', ['constructor'], {}, /ts-pattern, not constructor/],
  ['a switch', ['switch'], {}, /keep it, and end it with assertNever/],
  ['an unknown option', ['ts-pattern', '--force'], {}, /Unknown option.*--force.*--help/],
  ['a path that does not exist', ['ts-pattern', 'lib'], {}, /^lib does not exist: give/],
  [
    'a config that does not exist',
    ['ts-pattern', '--project', 'app'],
    {},
    /^app does not exist: give/,
  ],
  [
    'a config that is not JSON',
    ['ts-pattern'],
    { 'tsconfig.json': '{ "include": ' },
    /^tsconfig.json is broken.*Fix it/,
  ],
  [
    'a missing base config',
    ['ts-pattern'],
    { 'tsconfig.json': { extends: './base.json' } },
    /is broken.*base.json/,
  ],
  [
    'a missing reference',
    ['ts-pattern'],
    { 'tsconfig.json': { references: [{ path: './lib' }] } },
    /is broken.*lib/,
  ],
  [
    'a config with no files',
    ['ts-pattern'],
    { 'tsconfig.json': { include: ['lib'] } },
    /includes no files: correct/,
  ],
])('%s', (_, args, more, message) => {
  const project = makeProject({ ...files, ...more })
  expectRefusal(project.migrate(...args, '--write'), message)
  expect(project.read('src/size.ts')).toBe(sample)
})

function expectRefusal({ status, diff, report }, message) {
  expect({ status, diff, lines: report.trimEnd().split('\n') }).toEqual({
    status: 1,
    diff: '',
    lines: [expect.stringMatching(message)],
  })
}

test('a path outside the project', () => {
  const other = makeProject(files)
  const run = makeProject(files).migrate('ts-pattern', other.folder, '--write')
  expectRefusal(run, /has no source file of tsconfig.json: give a path inside/)
  expect(other.read('src/size.ts')).toBe(sample)
})

test.each(['3.3.5', '6.0.0'])('ts-pattern %s', (version) => {
  const project = makeProject(
    {
      ...files,
      'node_modules/ts-pattern/package.json': { name: 'ts-pattern', version },
      'node_modules/ts-pattern/index.d.ts': 'export declare function match(value: unknown): never',
    },
    { 'ts-pattern': undefined },
  )
  expectRefusal(
    project.migrate('ts-pattern', '--write'),
    /^src\/size.ts uses ts-pattern [36]\..* 4 and 5/,
  )
})

test.each([
  ['', /^tsconfig.json gets TypeScript 4.9.5.*upgrade it in package.json, or give --project/],
  ['app/', /^app\/tsconfig.json gets TypeScript 4.9.5.*upgrade it in app\/package.json/],
])('a monorepo with an old TypeScript in "%s"', (folder, message) => {
  const project = makeProject(
    {
      'tsconfig.json': { files: [], references: [{ path: 'app' }] },
      'app/tsconfig.json': {},
      'app/size.ts': sample,
      [`${folder}package.json`]: { devDependencies: { typescript: '4.9.5' } },
      [`${folder}node_modules/typescript/package.json`]: { version: '4.9.5' },
    },
    folder ? {} : { typescript: undefined },
  )
  expectRefusal(project.migrate('ts-pattern', '--write'), message)
})

test('no tsconfig.json', () => {
  const { folder } = makeProject(files)
  rmSync(join(folder, 'tsconfig.json'))
  expectRefusal(migrateIn(folder, 'ts-pattern'), /no tsconfig.json.*--project/)
})

test('without @unions/pattern', () => {
  const project = makeProject(files, { '@unions/pattern': undefined })
  expectRefusal(project.migrate('ts-pattern', '--write'), /needs @unions\/pattern.*install that/)
  expect(project.read('src/size.ts')).toBe(sample)
})
