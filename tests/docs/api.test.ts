// The reference in each package's README and the API reports are generated. To accept a change to
// them: npm test -- --update
import { describe, expect, test } from 'vitest'
import { allPackages, fromRoot, read } from '../support/paths.js'
import { withSections } from '../support/sections.js'
import { declarationsOf, exportsOf } from './exports.js'

/** Those that core's barrel lists below its comment on them. */
const buildingBlocks = read('packages/core/src/index.ts')
  .split('// Building blocks')[1]
  .match(/\w+/g)

function reference(name) {
  const groupOf = ({ name: exported, isValue }) =>
    name === 'core' && buildingBlocks.includes(exported)
      ? 'Building blocks'
      : isValue
        ? 'Functions'
        : 'Types'
  const entry = ({ name, summary, tags }) =>
    [`### \`${name}\``, summary, tags.throws && `Throws ${tags.throws}`, tags.example]
      .filter(Boolean)
      .join('\n\n')
  return ['Functions', 'Types', 'Building blocks']
    .map((group) => [
      `## ${group}`,
      ...exportsOf(name)
        .filter((each) => groupOf(each) === group)
        .map(entry),
    ])
    .filter((parts) => parts.length > 1)
    .flat()
    .join('\n\n')
}

describe.each(allPackages)('@unions/%s', (name) => {
  test('every export has a doc comment with an example', () => {
    const lacking = exportsOf(name).filter(
      ({ name, summary, tags }) => !summary || !tags.example?.includes(name),
    )
    expect(lacking.map(({ name }) => name)).toEqual([])
  })

  test("its README's reference matches the doc comments", async () => {
    const readme = `packages/${name}/README.md`
    await expect(withSections(read(readme), { reference: reference(name) })).toMatchFileSnapshot(
      fromRoot(readme),
    )
  })

  test('its API report is current, and holds no any', async () => {
    expect(declarationsOf(name)).not.toMatch(/\bany\b/)
    await expect(declarationsOf(name)).toMatchFileSnapshot(fromRoot(`packages/${name}/api.txt`))
  })
})
