import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyCheckout } from '../support/checkout.js'
import { allPackages, fromRoot } from '../support/paths.js'
import { node, scratch, writeFiles } from '../support/run.js'

const parent = scratch()

/** Applies one changeset in a copy, and returns the manifests of the packages whose version moved. */
function release(name, bump) {
  const folder = copyCheckout(join(parent, `${name}-${bump}`))
  const manifests = () =>
    allPackages.map((each) =>
      JSON.parse(readFileSync(join(folder, `packages/${each}/package.json`), 'utf8')),
    )
  const before = manifests()

  const pending = readdirSync(join(folder, '.changeset')).filter((file) => file.endsWith('.md'))
  for (const file of pending) rmSync(join(folder, '.changeset', file))
  writeFiles(folder, {
    '.changeset/test.md': `---\n'@unions/${name}': ${bump}\n---\n\nA change.\n`,
  })
  node(folder, fromRoot('node_modules/@changesets/cli/bin.js'), 'version')
  return manifests().filter(({ version }, index) => version !== before[index].version)
}

test('a changeset for array bumps array alone', () => {
  expect(release('array', 'minor').map(({ name }) => name)).toEqual(['@unions/array'])
})

test('a minor of core forces no other release', () => {
  expect(release('core', 'minor').map(({ name }) => name)).toEqual(['@unions/core'])
})

test('a major of core updates the ranges of those that use it', () => {
  const [core, ...others] = release('core', 'major')
  expect(core.version).toMatch(/^\d+\.0\.0$/)
  const rangeIn = ({ dependencies, peerDependencies }) =>
    ({ ...dependencies, ...peerDependencies })['@unions/core']
  expect(others.map((each) => [each.name, rangeIn(each)])).toEqual(
    ['guards', 'array', 'helpers', 'pattern', 'unplugin'].map((name) => [
      `@unions/${name}`,
      `^${core.version}`,
    ]),
  )
})
