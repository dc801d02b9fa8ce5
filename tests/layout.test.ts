// The rules of layout and naming that the linter cannot check.
import { readdirSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { exportsOf } from './docs/exports.js'
import { allPackages, fromRoot, importablePackages, read } from './support/paths.js'

const sources = allPackages.flatMap((name) =>
  readdirSync(fromRoot(`packages/${name}/src`), { recursive: true })
    .filter((file) => /(?<!\.test|\.test-d|index)\.ts$/.test(file))
    .map((file) => {
      const path = `packages/${name}/src/${file}`
      return {
        name,
        file,
        tree: ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true),
      }
    }),
)
const nameOf = (statement) => (statement.declarationList?.declarations[0] ?? statement).name.text

test.each(importablePackages)('the top of %s exports only what users import', (name) => {
  const exported = sources
    .filter((source) => source.name === name && !source.file.includes('/'))
    .flatMap(({ tree }) => tree.statements)
    .filter(({ modifiers }) => modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
  expect(exportsOf(name).map((each) => each.name)).toEqual(
    expect.arrayContaining([...new Set(exported.map(nameOf))]),
  )
})

test('a type name has one meaning', () => {
  const definitions = new Map()
  for (const statement of sources.flatMap(({ tree }) => tree.statements)) {
    if (!ts.isTypeAliasDeclaration(statement) && !ts.isInterfaceDeclaration(statement)) continue
    const text = statement.getText().replace(/^export /, '')
    definitions.set(nameOf(statement), new Set(definitions.get(nameOf(statement))).add(text))
  }
  // Users see this name in errors, where it means the same for a table and for a chain.
  expect([...definitions].filter(([, texts]) => texts.size > 1).map(([name]) => name)).toEqual([
    'MissingCase',
  ])
})

test('type parameters are words', () => {
  const letters = []
  const visit = (node) => {
    if (ts.isTypeParameterDeclaration(node) && node.name.text.length < 3)
      letters.push(`${node.getSourceFile().fileName}: ${node.name.text}`)
    ts.forEachChild(node, visit)
  }
  for (const { tree } of sources) visit(tree)
  expect(letters).toEqual([])
})

test('comments point only to sections that the page on types has, and to every one', () => {
  const cited = sources.flatMap(({ tree }) => tree.text.match(/(?<=docs\/types\.md#)[\w-]+/g) ?? [])
  const sections = read('docs/types.md')
    .match(/(?<=^##+ )(?!Glossary|The tricks).*/gm)
    .map((title) => title.toLowerCase().replace(/[`.]/g, '').replaceAll(' ', '-'))
  expect(new Set(cited)).toEqual(new Set(sections))
})
