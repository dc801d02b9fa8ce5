import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fromRoot } from '../support/paths.js'
import { scratch, writeFiles } from '../support/run.js'

/** The exit code for a made-up run, in which `filter` takes this share of the built-in's time. */
function exitCodeFor(share) {
  const suitesOf = (name) =>
    [1e5, 1e6].map((values) => ({ name, values, nanoseconds: { first: 1, '@unions': share } }))
  const results = { suites: ['filter', 'partition'].flatMap(suitesOf), checks: [] }
  const file = join(writeFiles(scratch(), { 'results.json': results }), 'results.json')
  return spawnSync(process.execPath, ['--import', 'tsx', 'bench/verdict.ts', file], {
    cwd: fromRoot(''),
  }).status
}

test('the benchmark fails if it misses a target, and only then', () => {
  expect([0.5, 2].map(exitCodeFor)).toEqual([0, 1])
})
