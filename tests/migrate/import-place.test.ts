// Where the new import goes.
import { beforeAll, expect, test } from 'vitest'
import { makeProject, sample } from './project.js'

const added = "import { whenValue } from '@unions/helpers'\n"
const from = (module) => `import {} from '${module}'\n`
const types = (module) => `import type {} from '${module}'\n`

const headers = [
  ['in order among packages', from('@scope/a') + added + from('zod') + from('./own')],
  ['after both imports of one module', from('@scope/a') + types('@scope/a') + added],
  ['before both imports of one module', added + from('zod') + types('zod')],
  ["after Node's modules", `${from('node:fs')}\n${added}${from('zod')}`],
  ["before the project's own files", `${added}${from('../up')}\n${from('./own')}`],
  ['after an import for its effects', `import 'zone.js'\n${added}${from('zod')}`],
  ['below a licence', `// A licence.\n${added}${from('zod')}`],
  ["above another import's comment", `${from('@scope/a')}${added}// Why zod.\n${from('zod')}`],
  ['below a directive', `'use client'\n${added}`],
]

const project = makeProject(
  Object.fromEntries(
    headers.map(([, header], at) => [`${at}.ts`, `${header.replace(added, '').trim()}\n${sample}`]),
  ),
)
beforeAll(() => {
  project.migrate('ts-pattern', '--write')
}, 60_000)

test.each(headers.map((row, at) => [...row, at]))('%s', (_, header, at) => {
  expect(project.read(`${at}.ts`).split('\nexport')[0]).toBe(header)
})
