// Every TypeScript block in the docs and doc comments is compiled, and run if it shows a result.
import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { allPackages, fromRoot, read } from '../support/paths.js'
import { scratch, tsc, writeFiles } from '../support/run.js'
import { blocksIn, withAssertions } from './blocks.js'
import { exportsOf } from './exports.js'

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(fromRoot('docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
  ...allPackages.map((name) => `packages/${name}/README.md`),
]

/** A block with no import of its own, as in a doc comment, gets one for each export that it uses. */
function importsFor(code) {
  if (/^import /m.test(code)) return ''
  const uses = ({ name }) =>
    name !== 'default' &&
    new RegExp(`\\b${name}\\b`).test(code) &&
    !new RegExp(`(type|const) ${name} `).test(code)
  return allPackages
    .map(
      (name) =>
        `import { ${exportsOf(name)
          .filter(uses)
          .map((each) => each.name)} } from '@unions/${name}'\n`,
    )
    .join('')
}

const texts = [
  ...pages.map((page) => [page, read(page)]),
  ...allPackages.flatMap((name) =>
    exportsOf(name).map((each, index) => [`${name}-${index}-${each.name}`, each.tags.example]),
  ),
]

const blocks = texts.flatMap(([page, text]) =>
  blocksIn(text).map((code, index) => ({
    file: `${page.replace(/\W/g, '-')}-${index + 1}.ts`,
    code: importsFor(code) + withAssertions(code),
  })),
)

const folder = writeFiles(scratch('tests'), {
  ...Object.fromEntries(blocks.map(({ file, code }) => [file, code])),
  'tsconfig.json': {
    extends: fromRoot('tsconfig.base.json'),
    compilerOptions: {
      noEmit: true,
      skipLibCheck: true,
      verbatimModuleSyntax: false,
      types: ['node'],
    },
  },
})

test('every block compiles', () => {
  expect(tsc('5.9', folder)).toBe('')
})

test.each(blocks.filter(({ code }) => code.includes(';assert.')))(
  '$file gives the results that it shows',
  async ({ file }) => {
    await expect(import(join(folder, file))).resolves.toBeDefined()
  },
)

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = [
    ...read(page)
      .replace(/`.*?`/g, '')
      .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
  ].map((found) => found[1])
  expect(targets.filter((target) => !existsSync(join(dirname(fromRoot(page)), target)))).toEqual([])
})
