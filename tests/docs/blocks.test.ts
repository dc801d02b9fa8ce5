// Every TypeScript block in the docs and doc comments is compiled, and run if it shows a result.
import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { errorsOf } from '../support/compiler.js'
import { allPackages, fromRoot, importablePackages, read } from '../support/paths.js'
import { scratch, tsc, writeFiles } from '../support/run.js'
import { blocksIn, withAssertions } from './blocks.js'
import { exportsOf } from './exports.js'
import { unusedImportsIn } from './unused-imports.js'

const markdownIn = (folder) =>
  readdirSync(fromRoot(folder), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `${folder}/${file}`)

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  'examples/README.md',
  'tests/figures/README.md',
  ...markdownIn('docs'),
  ...allPackages.map((name) => `packages/${name}/README.md`),
]

const texts = [
  // The reference's examples are those of the doc comments, which may be newer.
  ...pages.filter((page) => !page.startsWith('docs/reference')).map((page) => [page, read(page)]),
  ...importablePackages.flatMap((name) =>
    exportsOf(name).map((each, index) => [
      `${name}-${index}-${each.name}`,
      each.tags.example ?? '',
    ]),
  ),
]

const blocks = texts.flatMap(([page, text]) =>
  blocksIn(text).map((code, index) => ({
    // As in .tsx, an arrow function's `<T>` is an error in .mts.
    file: `${page.replace(/\W/g, '-')}-${index + 1}.mts`,
    code: withAssertions(code),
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

test('no block imports what it does not use', () => {
  const shadowed = "import { a, b } from 'c'\nconst unused = (a) => a + b"
  expect(unusedImportsIn(shadowed)).toEqual(['a'])
  const unused = texts.flatMap(([page, text]) =>
    blocksIn(text)
      .flatMap(unusedImportsIn)
      .map((name) => `${page}: ${name}`),
  )
  expect(unused).toEqual([])
})

test('a block that quotes a compile error gets that error', () => {
  const directive = /\/\/ @ts-expect-error: (.*)/
  const quoting = texts.flatMap(([, text]) => blocksIn(text)).filter((code) => directive.test(code))
  expect(quoting).not.toEqual([])
  for (const code of quoting) {
    const [, quoted] = code.match(directive)
    expect(errorsOf(code.replace(directive, ''))).toEqual([expect.stringContaining(quoted)])
  }
})

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = [
    ...read(page)
      .replace(/`.*?`/g, '')
      .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
  ].map((found) => found[1])
  expect(targets.filter((target) => !existsSync(join(dirname(fromRoot(page)), target)))).toEqual([])
})
