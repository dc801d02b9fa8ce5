import { getHeapStatistics, setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import type { Subproject } from './subproject.js'

setFlagsFromString('--expose-gc')
const collectGarbage: () => void = runInNewContext('gc')

/** A collection is worth its time once the heap has grown by this many bytes. */
const growthToCollect = 100e6
let usedAfterCollecting = 0

/**
 * Frees the original programs, and any other that was dropped. Left to itself, Node would let the
 * heap grow to several times the size of one program first.
 */
export function freePrograms(subprojects: Subproject[]): void {
  for (const subproject of subprojects) subproject.release()
  if (getHeapStatistics().used_heap_size < usedAfterCollecting + growthToCollect) return
  collectGarbage()
  usedAfterCollecting = getHeapStatistics().used_heap_size
}
