// The API reports are generated. To accept a change to them: npm test -- --update
import { describe, expect, test } from 'vitest'
import { fromRoot, importablePackages, read } from '../support/paths.js'
import { declarationFilesOf, declarationsOf, exportsOf } from './exports.js'

describe.each(importablePackages)('@unions/%s', (name) => {
  test('every export that is not hidden has a doc comment with an example', () => {
    const lacking = exportsOf(name).filter(
      ({ name, summary, tags }) =>
        !('hidden' in tags) && (!summary || !tags.example?.includes(name)),
    )
    expect(lacking.map(({ name }) => name)).toEqual([])
  })

  test('every overload has a doc comment', () => {
    const declarations = declarationFilesOf(name).map(read).join('\n')
    const exported = exportsOf(name).map((each) => each.name)
    const bare = [...declarations.matchAll(/(?<!\*\/\n)^declare function (\w+)/gm)].map(
      (found) => found[1],
    )
    expect(bare.filter((each) => exported.includes(each))).toEqual([])
  })

  test('the reference or its README has every export that is not hidden', () => {
    const pages = read('docs/reference/README.md') + read(`packages/${name}/README.md`)
    const lacking = exportsOf(name).filter(
      (each) => !('hidden' in each.tags) && !pages.includes(`\`${each.name}\``),
    )
    expect(lacking.map(({ name }) => name)).toEqual([])
  })

  test('its API report is current, and holds no any', async () => {
    expect(declarationsOf(name)).not.toMatch(/\bany\b/)
    await expect(declarationsOf(name)).toMatchFileSnapshot(fromRoot(`packages/${name}/api.txt`))
  })
})
