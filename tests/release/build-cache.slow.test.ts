import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyCheckout } from '../support/checkout.js'
import { allPackages, fromRoot } from '../support/paths.js'
import { run, scratch } from '../support/run.js'

const folder = copyCheckout(scratch())

/** The packages that would be built again after a change to a file. */
function rebuiltAfter(file) {
  const hashes = () => {
    const { tasks } = JSON.parse(
      run(folder, fromRoot('node_modules/.bin/turbo'), 'run', 'build', '--dry=json'),
    )
    return allPackages.map((name) => tasks.find((task) => task.package === `@unions/${name}`).hash)
  }
  const before = hashes()
  appendFileSync(join(folder, file), '// A change.\n')
  const after = hashes()
  return allPackages.filter((_, at) => before[at] !== after[at])
}

test('editing a test rebuilds nothing, and editing source only what uses it', () => {
  expect(rebuiltAfter('packages/core/src/match.test.ts')).toEqual([])
  expect(rebuiltAfter('packages/array/src/count.ts')).toEqual(['array', 'helpers'])
})
