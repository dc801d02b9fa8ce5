// The promise that the project has no new compile error afterwards.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { read } from '../support/paths.js'
import { run, tsc, writeFiles } from '../support/run.js'
import { compilerOptions, makeProject, migrateIn, sample } from './project.js'

// ts-pattern merges the two results into one type. Their union cannot be called.
const retyped = `import { match } from 'ts-pattern'
declare const first: <Row extends number = number>() => { row: number; from: any; typed?: Row }
declare const last: <Row extends number = never, _ = never>() => { row: any; from: string; typed?: Row }
export const size = (end: 'first' | 'last') =>
  match(end).with('first', () => first).with('last', () => last).exhaustive()
`
const callsResult = "export const rows = size('first')()"

test('a conversion is put back if it brings an error to another file, and the others are kept', () => {
  const project = makeProject({
    'size.ts': retyped,
    'index.ts': "export * from './size'\n",
    'user.ts': `import { size } from './index'\n${callsResult}`,
    'other.ts': sample,
  })
  const { report } = project.migrate('ts-pattern', '--write')
  expect(report).toMatch(/^size.ts:5:3 .* error at user.ts:2:/m)
  expect(project.read('size.ts')).toBe(retyped)
  expect(project.read('other.ts')).toContain('whenValue')
  expect(tsc('5.9', project.folder)).toBe('')
})

test('only the cause of an error is put back, among calls on both sides of it', () => {
  const harmless = (name) => sample.replace(/^import.*/, '').replace('size', name)
  const project = makeProject({
    'size.ts': retyped + ['a', 'b', 'c'].map(harmless).join('') + callsResult + harmless('d'),
    'user.ts': `${sample.replace('size', 'own')}import { size } from './far'\n${callsResult}`,
    'far.ts': retyped,
  })
  const { report } = project.migrate('ts-pattern')
  expect(report.match(/^\w+\.ts:\d+/gm)).toEqual(['far.ts:5', 'size.ts:5'])
  expect(report).toContain('Converted 5 of 7')
})

test('an inferred type may change, where nothing in the project relies on it', () => {
  const source = `import { match, P } from 'ts-pattern'
export const table = (name: string) =>
  match(name).with(P.string.endsWith('.csv'), (found) => found).otherwise(() => null)
`
  const relying = `export const file: \`\${string}.csv\` | null = table('a.csv')`
  const reportOf = (text) => makeProject({ 'table.ts': text }).migrate('ts-pattern').report
  expect(reportOf(source)).toContain('Converted 1 of 1')
  expect(reportOf(source + relying)).toMatch(/Its result gets another type.*Converted 0 of 1/s)
})

test('errors that the project had are no obstacle, even inside a call', () => {
  const project = makeProject({
    'size.ts': `${sample.replace('() => 1', '() => missing')}export const wrong: string = 1\n`,
    'broken.ts': 'export const wrong: string = 1\n',
  })
  expect(project.migrate('ts-pattern').report).toContain('Converted 1 of 1')
})

test("it follows extends, paths and references, as in Vite's template", () => {
  const project = makeProject({
    'base.json': { compilerOptions: { ...compilerOptions, paths: { '@/*': ['./src/*'] } } },
    'tsconfig.json': { files: [], references: [{ path: './app.json' }, { path: './node.json' }] },
    'app.json': { extends: './base.json', include: ['src'] },
    'node.json': { extends: './base.json', include: ['vite.config.ts'] },
    'src/size.ts': retyped,
    'src/other.ts': sample,
    'src/user.ts': `import { size } from '@/size'\n${callsResult}`,
    'vite.config.ts': sample,
  })
  const { diff, report } = project.migrate('ts-pattern')
  expect(diff.match(/(?<=^\+\+\+ b\/).*/gm)).toEqual(['src/other.ts', 'vite.config.ts'])
  expect(report).toMatch(/^src\/size.ts:5:3 .* error at src\/user.ts/m)
})

test('an error is seen in a package that references the changed one, which is not built', () => {
  const options = { ...compilerOptions, noEmit: false, composite: true, outDir: 'dist' }
  const project = makeProject({
    'tsconfig.json': { files: [], references: [{ path: './app' }] },
    'lib/tsconfig.json': { compilerOptions: options },
    'lib/size.ts': retyped,
    'app/tsconfig.json': { compilerOptions: options, references: [{ path: '../lib' }] },
    'app/user.ts': `import { size } from '../lib/size'\n${callsResult}`,
  })
  expect(project.migrate('ts-pattern').report).toMatch(
    /^lib\/size.ts:5:3 .* error at app\/user.ts/m,
  )
})

test('a call that can throw is left while code catches only NonExhaustiveError', () => {
  const catching = `import { NonExhaustiveError } from 'ts-pattern'
export const isUnmatched = (error: unknown) => error instanceof NonExhaustiveError`
  const files = {
    'size.ts': sample,
    'safe.ts': sample.replace('exhaustive()', 'otherwise(() => 0)'),
  }
  const { report } = makeProject({ ...files, 'errors.ts': catching }).migrate('ts-pattern')
  expect(report).toMatch(/^size.ts:4:3 +errors.ts:1:10 looks for NonExhaustiveError/m)
  expect(report).toContain('Converted 1 of 2')

  const ready = makeProject({
    ...files,
    'errors.ts': `import { UnmatchedValueError } from '@unions/pattern'
${catching} || error instanceof UnmatchedValueError`,
  })
  ready.migrate('ts-pattern', '--write')
  expect(ready.read('size.ts')).toContain('cases(name)')
})

test("a test outside the project that expects the error's message counts, but not a bundle of ts-pattern", () => {
  const reportBeside = (text) =>
    makeProject({ 'size.ts': sample, 'other.js': text }).migrate('ts-pattern').report
  expect(reportBeside('expect(run).toThrow(/no pattern matches/)')).toContain('other.js looks for')
  expect(reportBeside(read('tests/node_modules/ts-pattern/dist/index.js'))).toContain(
    'Converted 1 of 1',
  )
})

test('a file that the compiler does not check is left', () => {
  const { report } = makeProject({ 'size.ts': `// @ts-nocheck\n${sample}` }).migrate('ts-pattern')
  expect(report).toMatch(/^size.ts:5:3 +The compiler does not check this file/m)
})

test('what another package of the repository relies on is left, but not what was built', () => {
  const user = (names) =>
    `import { ${names} } from 'ts-pattern'\nimport { named } from '../lib/names'`
  const { folder } = makeProject({
    '.gitignore': 'node_modules\ndist',
    'lib/tsconfig.json': { compilerOptions },
    'lib/size.ts': sample,
    'lib/names.ts': `import { isMatching, P } from 'ts-pattern'
export const named = { name: P.string }
export const isNamed = (value: unknown) => isMatching(named, value)`,
    'dist/user.js': user('match, NonExhaustiveError'),
  })
  run(folder, 'git', 'init')
  const report = () => migrateIn(join(folder, 'lib'), 'ts-pattern').report
  expect(report()).toContain('Converted 2 of 2')

  writeFiles(folder, { 'app/user.ts': user('match, NonExhaustiveError') })
  expect(report()).toMatch(
    /^names.ts.*may also be used in ..\/app\/user.ts.*\nsize.ts.*app\/user.ts looks for/m,
  )
})

test('without strictNullChecks the types prove less, and the report says so', () => {
  const reportWith = (strict) =>
    makeProject({
      'tsconfig.json': { compilerOptions: { ...compilerOptions, strict } },
      'size.ts': sample,
    }).migrate('ts-pattern').report
  expect(reportWith(true)).not.toContain('strictNullChecks')
  expect(reportWith(false)).toContain('strictNullChecks is off')
})

test.each([
  ['5.0', false],
  ['7.1', true],
])('in a project on TypeScript %s', (version, usesItsOwn) => {
  const project = makeProject(
    { 'chain.ts': sample },
    { typescript: `tests/compilers/node_modules/typescript-${version}` },
  )
  const { report } = project.migrate('ts-pattern', '--write')
  expect(report).toContain('Converted 1 of 1')
  expect(report.includes("this tool's own TypeScript")).toBe(usesItsOwn)
  expect(tsc(version, project.folder)).toBe('')
})

test.each([{ target: 'es2026', lib: undefined }, { lib: ['ES2026', 'dom'] }])(
  'a config for a later compiler than ours: %o',
  (options) => {
    const project = makeProject(
      {
        'tsconfig.json': { extends: './base.json' },
        'base.json': { compilerOptions: { ...compilerOptions, ...options } },
        'node_modules/typescript/package.json': { version: '7.1.2' },
        'size.ts': sample,
      },
      { typescript: undefined },
    )
    expect(project.migrate('ts-pattern').report).toContain('Converted 1 of 1')
  },
)
