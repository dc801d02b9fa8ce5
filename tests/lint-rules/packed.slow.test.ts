// The packed plugin in a project of its own, with the config and the examples of its README.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { blocksIn } from '../docs/blocks.js'
import { fromRoot, read } from '../support/paths.js'
import { node, run, scratch, writeFiles } from '../support/run.js'
import { expectCompilersReports, generatedResults } from './generated-results.js'
import * as programs from './marked-programs.js'
import { neighbours } from './project.js'

const parent = scratch()
const eslintPath = 'node_modules/eslint/bin/eslint.js'
const readme = read('packages/eslint-plugin/README.md')
const [config] = blocksIn(readme, 'js')
const configs = {
  'eslint.config.mjs': config,
  'eslint.config.cjs': config
    .replace(/^import (\w+) from (.*)$/gm, 'const $1 = require($2)')
    .replace('export default', 'module.exports ='),
}

const examples = readme
  .split(/^## (?=no-)/m)
  .slice(1)
  .map((section) => [section.split('\n')[0], ...blocksIn(section)])

const marked = {
  'no-unreachable-arm': programs.unreachableArms,
  'no-ignored-failure': programs.ignoredFailures,
  'no-unfinished-chain': programs.unfinishedChains,
  'no-missing-case': programs.missingCases,
  'no-excess-property': programs.excessProperties,
}

beforeAll(() => node(parent, fromRoot('scripts/pack.js'), join(parent, 'vendor')))

const tarballs = () =>
  readdirSync(join(parent, 'vendor'))
    .filter((file) => /-(core|array|helpers|pattern|eslint-plugin)-/.test(file))
    .map((file) => `../vendor/${file}`)

/** What the README says to run in a project that has TypeScript 7. */
const [besideSeven] = /^npm install .*typescript6.*$/m.exec(readme)

test('with TypeScript 7 alone, the plugin stops with one line, which has the command of the docs', () => {
  const app = writeFiles(join(parent, 'only-7'), { ...configs, 'package.json': {}, 'a.ts': '' })
  const tools = ['eslint', 'typescript@7', 'typescript-eslint']
  run(app, 'npm', 'install', '--save-dev', '--legacy-peer-deps', ...tarballs(), ...tools)
  for (const file of Object.keys(configs)) {
    const { stderr } = spawnSync(process.execPath, [eslintPath, '--config', file, 'a.ts'], {
      cwd: app,
      encoding: 'utf8',
    })
    // ESLint's own heading ends in its version.
    const [, message] = stderr.split(/^ESLint: .*$/m)
    expect(message.trim().split('\n')).toEqual([expect.stringContaining(besideSeven)])
  }
  expect(read('docs/installing.md')).toContain(besideSeven)
})

test('under oxlint, each rule says that it gets no types there', () => {
  const app = writeFiles(join(parent, 'oxlint'), {
    'package.json': {},
    '.oxlintrc.json': {
      jsPlugins: ['@unions/eslint-plugin'],
      rules: Object.fromEntries(Object.keys(marked).map((rule) => [`@unions/${rule}`, 'warn'])),
    },
    'a.ts':
      "export { cases, steps }\nimport { cases } from '@unions/pattern'\nimport { steps } from '@unions/helpers'",
  })
  run(app, 'npm', 'install', '--save-dev', ...tarballs(), 'oxlint')
  const { diagnostics } = JSON.parse(run(app, 'npx', 'oxlint', '--format', 'json', 'a.ts'))
  expect(diagnostics.map(({ message }) => message)).toEqual(
    Object.keys(marked).map(() => expect.stringContaining('oxlint gives a plugin none')),
  )
})

describe.each([
  ['9', '5.0'],
  ['10', '6.0'],
  ['10', '7'],
])('on ESLint %s and TypeScript %s', (eslint, typescript) => {
  const app = join(parent, `typescript-${typescript}`)

  beforeAll(() => {
    writeFiles(app, {
      ...configs,
      'eslint.config.native.mjs': config.replace(
        'projectService: true',
        "projectService: { EXPERIMENTAL_backend: 'tsgo' }",
      ),
      ...neighbours,
      ...Object.fromEntries([
        ...examples.flatMap(([rule, wrong, right]) => [
          [`readme/${rule}.wrong.ts`, wrong],
          [`readme/${rule}.right.ts`, right],
        ]),
        ...Object.entries(marked).map(([rule, code]) => [`${rule}.ts`, code]),
      ]),
      'package.json': { type: 'module' },
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          target: 'es2022',
          module: 'esnext',
          moduleResolution: 'bundler',
        },
      },
    })
    run(app, 'npm', 'install', '--save-dev', `typescript@${typescript}`)
    if (typescript === '7') run(app, ...besideSeven.split(' '))
    run(app, 'npm', 'install', '--save-dev', ...tarballs(), `eslint@${eslint}`, 'typescript-eslint')
  })

  /** The reports of our rules, and any failure to parse, by the name of the file. */
  function lint(...args) {
    const options = ['--format', 'json', '--output-file', 'report.json']
    // ESLint fails as it finds errors, but prints nothing unless it crashes.
    expect(() => node(app, eslintPath, ...options, ...args)).toThrow(/\n\n$/)
    const files = JSON.parse(readFileSync(join(app, 'report.json'), 'utf8'))
    return Object.fromEntries(
      files.map(({ filePath, messages }) => [
        basename(filePath, '.ts'),
        messages.filter(({ ruleId }) => !ruleId?.startsWith('@typescript-eslint/')),
      ]),
    )
  }

  test('tsc is the version that was installed', () => {
    expect(run(app, 'npx', 'tsc', '--version')).toContain(`Version ${typescript}.`)
  })

  test("no-excess-property reports what this version's tsc does for a direct return", () => {
    const results = generatedResults(200)
    function compileErrors(code) {
      writeFiles(app, { 'generated/results.ts': code })
      const { stdout } = spawnSync('npx', ['tsc', '--project', 'generated'], {
        cwd: app,
        encoding: 'utf8',
      })
      const lines = code.split('\n')
      return [...stdout.matchAll(/^\S+\((\d+),\d+\): (.*(?:\n .*)*)/gm)].map(
        ([, line, text]) => `${lines[line - 1]}\n${text}`,
      )
    }
    writeFiles(app, {
      'generated/results.ts': results.handled,
      'generated/tsconfig.json': {
        extends: '../tsconfig.json',
        compilerOptions: { noEmit: true, skipLibCheck: true, types: [] },
      },
    })
    const reports = lint('generated/results.ts').results.filter(
      ({ ruleId }) => ruleId === '@unions/no-excess-property',
    )
    expectCompilersReports(results, reports, compileErrors)
  })

  test('the tarball still asks for its peers', () => {
    const manifest = join(app, 'node_modules/@unions/eslint-plugin/package.json')
    const { peerDependencies } = JSON.parse(readFileSync(manifest, 'utf8'))
    expect(Object.keys(peerDependencies)).toEqual(['eslint', 'typescript'])
  })

  test.each(Object.keys(configs))(
    'with %s, each wrong example is reported, and no right one',
    (file) => {
      const reports = Object.entries(lint('--config', file, 'readme'))
      expect(
        Object.fromEntries(reports.map(([name, all]) => [name, all.map(({ ruleId }) => ruleId)])),
      ).toEqual(
        Object.fromEntries(
          Object.keys(marked).flatMap((rule) => [
            [`${rule}.wrong`, [`@unions/${rule}`]],
            [`${rule}.right`, []],
          ]),
        ),
      )
    },
  )

  const backends = [
    'eslint.config.mjs',
    ...(typescript === '7' ? ['eslint.config.native.mjs'] : []),
  ]

  test.each(backends)('with %s, each rule reports the marked lines, and no others', (file) => {
    const reports = lint('--config', file, ...Object.keys(marked).map((rule) => `${rule}.ts`))
    for (const [rule, code] of Object.entries(marked)) {
      const own = reports[rule].filter(({ ruleId }) => ruleId === `@unions/${rule}`)
      expect(programs.reportedLines(code, own)).toEqual(programs.markedLines(code))
    }
  })
})
