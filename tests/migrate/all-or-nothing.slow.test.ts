// A pattern that one package shares with another must never be converted without its users.
import { spawnSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { run, writeFiles } from '../support/run.js'
import { command, compilerOptions, makeProject, migrateIn } from './project.js'

const options = { ...compilerOptions, noEmit: false, composite: true, outDir: 'dist' }
const sources = {
  'lib/named.ts': "import { P } from 'ts-pattern'\n\nexport const named = { name: P.string }\n",
  'app/use.ts': `import { isMatching } from 'ts-pattern'
import { named } from '../lib/named'

export const isNamed = (value: unknown) => isMatching(named, value)
`,
}

function monorepo() {
  const project = makeProject({
    ...sources,
    'lib/tsconfig.json': { compilerOptions: options },
    'app/tsconfig.json': { compilerOptions: options, references: [{ path: '../lib' }] },
  })
  const changed = () => Object.keys(sources).filter((path) => project.read(path) !== sources[path])
  return { ...project, app: join(project.folder, 'app'), changed }
}

test.each([true, false])(
  'the command in the report applies the whole diff, in git: %s',
  (inGit) => {
    const { folder, app, changed } = monorepo()
    if (inGit) run(folder, 'git', 'init')
    const { diff, report } = migrateIn(app, 'ts-pattern')
    const [, apply] = report.match(/pass the diff to: (.*)/)
    expect(spawnSync(apply, { cwd: app, input: diff, shell: true }).status).toBe(0)
    expect(changed()).toEqual(Object.keys(sources))
  },
)

test.each(['lib', 'app'])('if %s cannot be written, no file changes', (name) => {
  const { folder, app, changed } = monorepo()
  // Permissions do not stop root, so the refusal is made here.
  writeFiles(folder, {
    'refuse.cjs': `const fs = require('node:fs'), { openSync } = fs
      fs.openSync = (path, flags, ...rest) => {
        if (flags === 'w' && path.startsWith(${JSON.stringify(join(folder, name))}))
          throw Object.assign(new Error('refused'), { code: 'EROFS' })
        return openSync(path, flags, ...rest)
      }`,
  })
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--require', '../refuse.cjs', command, 'ts-pattern', '--write'],
    { cwd: app, encoding: 'utf8' },
  )
  expect({ status, stdout, changed: changed() }).toEqual({ status: 1, stdout: '', changed: [] })
  expect(stderr).toMatch(/…\n\S+\.ts could not be written \(EROFS\), so no file was changed.*\n$/)
})

describe.each(['SIGINT', 'SIGTERM'])('%s', (signal) => {
  /** Runs the command, which gets the signal when it first calls that method. */
  function interruptedAt(owner, method) {
    const { folder, app, changed } = monorepo()
    writeFiles(folder, {
      'interrupt.cjs': `const owner = ${owner}, original = owner.${method}
        owner.${method} = (...all) => {
          const result = original.apply(owner, all)
          process.kill(process.pid, '${signal}')
          return result
        }`,
    })
    const args = ['--require', '../interrupt.cjs', command, 'ts-pattern', '--write']
    return { ...spawnSync(process.execPath, args, { cwd: app, encoding: 'utf8' }), changed }
  }

  test('stops the conversion at once, and no file changes', () => {
    const stopped = interruptedAt('process.stderr', 'write')
    expect(stopped).toMatchObject({ signal, stderr: 'Converting…\n' })
    expect(stopped.changed()).toEqual([])
  })

  test('waits for the other files, once one is written', () => {
    expect(interruptedAt("require('node:fs')", 'renameSync').changed()).toEqual(
      Object.keys(sources),
    )
  })
})

test.each(Object.keys(sources))('if %s is read-only, both are left', (path) => {
  const { folder, app, changed } = monorepo()
  chmodSync(join(folder, path), 0o444)
  expect(migrateIn(app, 'ts-pattern', '--write').report).toContain('read-only')
  expect(changed()).toEqual([])
})

const built = { 'lib/dist/named.d.ts': 'export declare const named: { name: unknown }\n' }

test.each([
  ['built', built, "{ named } from '../lib/dist/named'"],
  ['not yet built', {}, "{ named } from '../lib/dist/named'"],
  ['built', built, "{ named as alias } from '../lib/dist/named'; const named = alias"],
  ['not yet built', {}, "* as lib from '../lib/dist/named'; const named = lib.named"],
])(
  'a pattern is left if a user lacks a reference to its package, which is %s: %#',
  (_, dist, imported) => {
    const library = `import { isMatching, P } from 'ts-pattern'
export const named = { name: P.string }
export const hasName = (value: unknown) => isMatching(named, value)
`
    const project = makeProject({
      ...dist,
      'lib/named.ts': library,
      'app/use.ts': sources['app/use.ts'].replace("{ named } from '../lib/named'", imported),
      'lib/tsconfig.json': { compilerOptions: options },
      'app/tsconfig.json': { compilerOptions: options },
      'tsconfig.json': { files: [], references: [{ path: 'lib' }, { path: 'app' }] },
    })
    const { report } = project.migrate('ts-pattern', '--write')
    expect(report).toMatch(/^lib.named.ts:3.* may also be used at app.use.ts.*"references"/m)
    expect(project.read('lib/named.ts')).toBe(library)
  },
)
