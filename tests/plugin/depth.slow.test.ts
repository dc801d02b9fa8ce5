import { expect, test } from 'vitest'
import { measureDepths } from '../../bench/depth.js'
import { scratch } from '../support/run.js'

// One more slot in a frame costs about 2.5%, and the sizes of frames differ between versions of Node.
test.each(await measureDepths(scratch('tests')))(
  '$name recurses about as deep with the plugin, or deeper',
  ({ without, withPlugin }) => {
    expect(without).toBeGreaterThan(1_000)
    expect(withPlugin / without).toBeGreaterThan(0.94)
  },
)
