// Each `.before` file is converted, and must become the `.after` file beside it. What is left alone is
// in `report.txt`. To accept a change to them: npm test -- --update
import { readdirSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { fromRoot, read } from '../support/paths.js'
import { compilerOptions, makeProject } from './project.js'

const fixtures = 'tests/migrate/fixtures'
const names = readdirSync(fromRoot(fixtures)).filter((name) => name.includes('.before.'))
const inProject = (name) => name.replace('.before', '')
const project = makeProject({
  'tsconfig.json': { compilerOptions: { ...compilerOptions, noUnusedLocals: true } },
  ...Object.fromEntries(names.map((name) => [inProject(name), read(`${fixtures}/${name}`)])),
})
let run
beforeAll(() => {
  run = project.migrate('ts-pattern', '--write')
})

test.each(names)('%s', async (name) => {
  const after = fromRoot(`${fixtures}/${name.replace('.before', '.after')}`)
  await expect(project.read(inProject(name))).toMatchFileSnapshot(after)
})

test('the report', async () => {
  expect(run.status).toBe(0)
  const report = run.report.slice(run.report.indexOf('\n\n') + 2)
  await expect(report).toMatchFileSnapshot(fromRoot(`${fixtures}/report.txt`))
})
