import fc from 'fast-check'
import { test } from 'vitest'
import { chain, fitsCall, programWith, tableCall } from '../../../../../tests/plugin/programs.js'
import { expectSame } from '../../../../../tests/plugin/same-behaviour.js'

test.each([
  ['tables', tableCall],
  ['chains', chain],
  ['calls of fits', fitsCall],
])('generated %s do the same with and without the rewrite', async (_, call) => {
  await fc.assert(
    fc.asyncProperty(programWith(call), async (program) => {
      await expectSame(program)
    }),
    { numRuns: 1500 },
  )
})
