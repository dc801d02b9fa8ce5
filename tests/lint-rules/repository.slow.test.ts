// The rules on this repository, whose tests use every function in its oddest ways.
import parser from '@typescript-eslint/parser'
import unions from '@unions/eslint-plugin'
import { Linter } from 'eslint'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { fromRoot, read } from '../support/paths.js'
import { run } from '../support/run.js'

const files = run(fromRoot(''), 'git', 'ls-files', '*.ts', '*.tsx').trim().split('\n')

/** A file without its directives, so that the compiler reports the mistakes that tests make. */
const textOf = (file) => read(file).replaceAll('@ts-expect-error', '')

let program
let reports

beforeAll(() => {
  const { compilerOptions } = JSON.parse(read('tsconfig.base.json'))
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...compilerOptions, jsx: 'react-jsx', types: ['node'] },
    fromRoot(''),
  )
  const texts = new Map(files.map((file) => [fromRoot(file), textOf(file)]))
  const host = ts.createCompilerHost(options, true)
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path)
  program = ts.createProgram([...texts.keys()], options, host)

  const linter = new Linter({ cwd: fromRoot('') })
  const languageOptions = { parser, parserOptions: { programs: [program] } }
  const config = [unions.configs.strict, { files: ['**/*.{ts,tsx}'], languageOptions }]
  reports = files.flatMap((file) =>
    linter.verify(textOf(file), config, fromRoot(file)).map((report) => ({ ...report, file })),
  )
})

const withSource = ({ file, line }) => `${file}: ${read(file).split('\n')[line - 1].trim()}`

function isCompileError({ file, line }) {
  const source = program.getSourceFile(fromRoot(file))
  return program
    .getSemanticDiagnostics(source)
    .some(({ start }) => source.getLineAndCharacterOfPosition(start).line === line - 1)
}

test('the compiler confirms every missing case', () => {
  const missing = reports.filter(({ ruleId }) => ruleId === '@unions/no-missing-case')
  expect(missing.length).toBeGreaterThan(50)
  expect(missing.filter((report) => !isCompileError(report)).map(withSource)).toEqual([])
})

test('the other rules report only what tests do on purpose', () => {
  // A type test has no need to end its chain, or to use its result.
  const isTypeTest = ({ ruleId, file }) =>
    /no-(unfinished-chain|ignored-failure)/.test(ruleId) && file.endsWith('.test-d.ts')
  const others = reports.filter(
    (report) => report.ruleId !== '@unions/no-missing-case' && !isTypeTest(report),
  )
  expect(others.map(withSource)).toEqual([
    "packages/pattern/src/cases.test.ts: hit.on(2, () => 'again').exhaustive(),",
  ])
})
