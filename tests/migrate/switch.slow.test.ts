// `--throw-on-unknown`, large switches and the oldest compiler.
import { expect, test } from 'vitest'
import { fromRoot, read } from '../support/paths.js'
import { tsc } from '../support/run.js'
import { makeProject, samples } from './project.js'

test('--throw-on-unknown gives a plain table, but only where the cases name every tag', () => {
  const score = (type) => `type Pet = { type: 'cat'; lives: number } | { type: 'dog' }
export function score(pet: Pet${type ? ' | { type: "fish" }' : ''}): number${type} {
  switch (pet.type) {
    case 'cat':
      return pet.lives
    case 'dog':
      return 1
  }
}
`
  const project = makeProject({ 'every.ts': score(''), 'some.ts': score(' | undefined') })
  expect(project.migrate('switch').report).toMatch(/^every.ts:3:3 .*--throw-on-unknown/m)
  const { report } = project.migrate('switch', '--throw-on-unknown', '--write')
  expect(report).toMatch(/Converted 2 of 2.*slower than a switch, unless the bundler plugin/s)
  const table = '  return when(pet, {\n    cat: ({ lives }) => lives,\n    dog: () => 1,\n'
  expect(project.read('every.ts')).toContain(`${table}  })`)
  expect(project.read('some.ts')).toContain(`${table}    _: () => undefined,\n  })`)
})

test('--throw-on-unknown is refused for ts-pattern', () => {
  const { status, report } = makeProject({ 'size.ts': samples.chain }).migrate(
    'ts-pattern',
    '--throw-on-unknown',
  )
  expect([status, report]).toEqual([1, '--throw-on-unknown is only for switch: leave it out.\n'])
})

test('a switch of 750 cases does not overflow the stack', () => {
  const large = (type, label) => `export function pick(code: ${type}): number {
  switch (code) {
${Array.from({ length: 750 }, (_, at) => `    case ${label(at)}:\n      return ${at}\n`).join('')}    default:
      return -1
  }
}
`
  const project = makeProject({
    'constants.ts': large('number', (at) => at),
    'unknown.ts': large('unknown', (at) => at),
  })
  const { status, report } = project.migrate('switch', '--write')
  expect([status, report]).toEqual([0, expect.stringContaining('Converted 1 of 2')])
  expect(project.read('constants.ts')).toContain('749: () => 749,')
  expect(report).toMatch(/^unknown.ts:2:3 .* has the type `unknown`/m)
})

test('a switch on which the tool fails is left, and the run goes on', () => {
  const failing = samples.switch.replace('size', 'failing')
  const project = makeProject(
    {
      'both.ts': failing + samples.switch,
      'node_modules/typescript/package.json': { version: '5.9.3' },
      'node_modules/typescript/index.js': `const ts = require(${JSON.stringify(fromRoot('node_modules/typescript'))})
      const isFunctionLike = (node) =>
        node?.name?.text === 'failing' ? 1 + isFunctionLike(node) : ts.isFunctionLike(node)
      module.exports = { ...ts, isFunctionLike }`,
    },
    { typescript: undefined },
  )
  const { status, report } = project.migrate('switch', '--write')
  expect([status, report]).toEqual([0, expect.stringContaining('Converted 1 of 2')])
  expect(report).toMatch(/^both.ts:2:3 +This tool failed on it \(RangeError: Maximum call stack/m)
  expect(project.read('both.ts')).toContain(failing)
  expect(project.read('both.ts')).toContain('whenValue(name, {')
})

test('on TypeScript 5.0, a handler takes a parameter only where it needs one', () => {
  const names = [
    'variant',
    'no-narrowing',
    'parameter-names',
    'fields',
    'fields-read-later',
    'inferred-literals',
  ]
  const fixture = (name, stage) => read(`tests/migrate/fixtures/switch/${name}.${stage}.ts`)
  const project = makeProject(
    Object.fromEntries(names.map((name) => [`${name}.ts`, fixture(name, 'before')])),
    { typescript: 'tests/compilers/node_modules/typescript-5.0' },
  )
  project.migrate('switch', '--write')
  for (const name of names) expect(project.read(`${name}.ts`)).toBe(fixture(name, 'after'))
  expect(tsc('5.0', project.folder)).toBe('')
})
