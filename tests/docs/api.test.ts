// The page of building blocks and the API reports are generated. To accept a change to them:
// npm test -- --update
import { describe, expect, test } from 'vitest'
import { allPackages, fromRoot, read } from '../support/paths.js'
import { table, withSections } from '../support/sections.js'
import { declarationsOf, exportsOf } from './exports.js'

/** A barrel lists its building blocks below a comment that says so. */
function isBuildingBlock(name, exported) {
  const [, below = ''] = read(`packages/${name}/src/index.ts`).split('// Building blocks')
  return (
    below
      .replace(/\/\/.*/g, '')
      .match(/\w+/g)
      ?.includes(exported.name) ?? false
  )
}

describe.each(allPackages)('@unions/%s', (name) => {
  test('every export has a doc comment with an example', () => {
    const lacking = exportsOf(name).filter(
      ({ name, summary, tags }) => !summary || !tags.example?.includes(name),
    )
    expect(lacking.map(({ name }) => name)).toEqual([])
  })

  test('every overload has a doc comment', () => {
    const declarations = read(`packages/${name}/dist/index.d.ts`)
    const exported = exportsOf(name).map((each) => each.name)
    const bare = [...declarations.matchAll(/(?<!\*\/\n)^declare function (\w+)/gm)].map(
      (found) => found[1],
    )
    expect(bare.filter((each) => exported.includes(each))).toEqual([])
  })

  test('its README has every export that is no building block', () => {
    const readme = read(`packages/${name}/README.md`)
    const lacking = exportsOf(name).filter(
      (each) =>
        !isBuildingBlock(name, each) && !new RegExp(`\`(\\.{3}|\\[)?${each.name}\\b`).test(readme),
    )
    expect(lacking.map(({ name }) => name)).toEqual([])
  })

  test('its API report is current, and holds no any', async () => {
    expect(declarationsOf(name)).not.toMatch(/\bany\b/)
    await expect(declarationsOf(name)).toMatchFileSnapshot(fromRoot(`packages/${name}/api.txt`))
  })
})

test('the page of building blocks matches the doc comments', async () => {
  const firstSentence = (text) =>
    text
      .replace(/\s+/g, ' ')
      .split(/(?<=\.) (?=[A-Z`])/)[0]
      .replaceAll('|', '\\|')
  const sections = allPackages.flatMap((name) => {
    const blocks = exportsOf(name).filter((each) => isBuildingBlock(name, each))
    const rows = blocks.map((each) => [`\`${each.name}\``, firstSentence(each.summary)])
    return rows.length > 0 ? [`## @unions/${name}`, table([['Export', 'What it is'], ...rows])] : []
  })
  const page = 'docs/building-blocks.md'
  await expect(withSections(read(page), { exports: sections.join('\n\n') })).toMatchFileSnapshot(
    fromRoot(page),
  )
})
