import { expect, test } from 'vitest'
import { makeProject, sample } from './project.js'

test('it names each package.json that lacks a package, before it says that ts-pattern can go', () => {
  const { report } = makeProject({
    'root.ts': sample,
    'web/package.json': '\uFEFF{ "dependencies": { "@unions/pattern": "*" } }',
    'web/src/size.ts': sample,
    'api/package.json': { devDependencies: { '@unions/helpers': '*' } },
    'api/size.ts': sample,
  }).migrate('ts-pattern')
  expect(report).toMatch(
    /that they import:\n {2}web\/package.json: @unions\/helpers\n\nNothing .* can be uninstalled/,
  )
})

test('it counts the calls in .vue and .svelte files as left', () => {
  const project = makeProject({
    'src/size.ts': sample,
    'src/Size.vue': `<script setup lang="ts">\n${sample}'a'.match(/a/)\n</script>`,
    'lib/Size.svelte': `<script>import { isMatching as fits } from "ts-pattern"</script>\n{fits(1, 1)} {fits(2, 1)}`,
  })
  const { report } = project.migrate('ts-pattern')
  expect(report).toContain('Converted 1 of 4 ts-pattern calls, and left 3.')
  expect(report).toMatch(/^src\/Size.vue:5:3 {2}The compiler does not check/m)
  expect(project.migrate('ts-pattern', 'src').report).toContain('Converted 1 of 2')
})

test('it says why it sees no calls where ts-pattern has no types', () => {
  const reportOf = (files, packages) =>
    makeProject({ 'size.ts': sample, ...files }, packages).migrate('ts-pattern').report
  const untyped = { 'node_modules/ts-pattern/index.js': 'exports.match = () => {}' }
  expect(reportOf(untyped, { 'ts-pattern': undefined })).toMatch(
    /Converted 0 of 0.*finds no types for ts-pattern from size.ts/s,
  )
  expect(reportOf({})).not.toContain('no types')
})

test.each([
  [false, /add "private": true to package.json.*Converted 0 of 1/s],
  [true, /Converted 1 of 1/],
])('an exported pattern, in a package with "private": %s', (isPrivate, report) => {
  const project = makeProject({
    'package.json': { name: 'shapes', version: '1.0.0', type: 'module', private: isPrivate },
    'index.ts': `import { isMatching, P } from 'ts-pattern'
export const sized = { size: P.number }
export const isSized = (box: { size: number | null }) => isMatching(sized, box)
`,
  })
  expect(project.migrate('ts-pattern').report).toMatch(report)
})
