import fc from 'fast-check'
import { test } from 'vitest'
import { chain, programWith, tableCall } from '../../../../../tests/plugin/programs.js'
import { expectSame } from '../../../../../tests/plugin/same-behaviour.js'

test.each([
  ['tables', tableCall],
  ['chains', chain],
])('generated %s do the same with and without the rewrite', async (_, call) => {
  await fc.assert(
    fc.asyncProperty(programWith(call), async (program) => {
      await expectSame(program)
    }),
    { numRuns: 1500 },
  )
})
