// The diff, the files that are written, and the style of the new text.
import { chmodSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run, writeFiles } from '../support/run.js'
import { makeProject, migrateIn, sample } from './project.js'

const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`

test('without --write nothing changes, and the diff applies with git, from any folder', () => {
  const files = {
    'src/plain.ts': sample,
    'src/two words/größe.ts': sample,
    'src/windows.ts': windows(sample),
    'src/unended.ts': sample.trimEnd(),
  }
  const [patched, written] = [makeProject(files), makeProject(files)]
  const contents = (project) => Object.keys(files).map(project.read)
  run(patched.folder, 'git', 'init')
  const { diff, report } = migrateIn(join(patched.folder, 'src'), 'ts-pattern')
  expect(report).toContain('with --write to change 4 files')
  expect(contents(patched)).toEqual(Object.values(files))

  run(writeFiles(patched.folder, { 'all.diff': diff }), 'git', 'apply', 'all.diff')
  written.migrate('ts-pattern', '--write')
  expect(contents(patched)).toEqual(contents(written))
  expect(contents(patched).filter((text) => text.includes('ts-pattern'))).toEqual([])
})

test('new text is in the style of its file, and a second run changes nothing', () => {
  const styles = {
    'plain.ts': (text) => text,
    'windows.ts': windows,
    'tabs.ts': (text) => text.replaceAll('  ', '\t'),
    'wide.ts': (text) => text.replaceAll('  ', '    '),
    'double.ts': (text) => text.replaceAll("'", '"'),
    'semicolons.ts': (text) => text.replace(/^(import .*|.*exhaustive\(\)| *}\))$/gm, '$1;'),
  }
  const inEachStyle = (text) => Object.entries(styles).map(([name, style]) => [name, style(text)])
  const project = makeProject(Object.fromEntries(inEachStyle(sample)))
  project.migrate('ts-pattern', '--write')
  expect(project.read('plain.ts')).toContain('whenValue(name, {')
  expect(Object.keys(styles).map((name) => [name, project.read(name)])).toEqual(
    inEachStyle(project.read('plain.ts')),
  )
  expect(project.migrate('ts-pattern', '--write')).toMatchObject({ status: 0, diff: '' })
})

test('a file is replaced in one step, and keeps its mode', () => {
  const project = makeProject({ 'src/size.ts': sample })
  const path = join(project.folder, 'src/size.ts')
  chmodSync(path, 0o755)
  const before = statSync(path)
  project.migrate('ts-pattern', '--write')
  expect(statSync(path).ino).not.toBe(before.ino)
  expect(statSync(path).mode).toBe(before.mode)
  expect(readdirSync(join(project.folder, 'src'))).toEqual(['size.ts'])
})

test('only the given paths are converted, and never what is installed', () => {
  const project = makeProject({
    'app/size.ts': `${sample}export * from 'sizes'\n`,
    'application/size.ts': sample,
    'node_modules/sizes/index.ts': sample.replace('size', 'other'),
  })
  const changed = ({ diff }) => diff.match(/(?<=^\+\+\+ b\/).*/gm)
  expect(changed(project.migrate('ts-pattern', 'app', '--write'))).toEqual(['app/size.ts'])
  expect(changed(project.migrate('ts-pattern', '--write'))).toEqual(['application/size.ts'])
})
