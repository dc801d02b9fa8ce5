// The source map that a file already has, which leads from the code that we read to its source.
import remapping from '@jridgewell/remapping'
import {
  decodedMappings,
  FlattenMap,
  type SectionedSourceMapInput,
  type TraceMap,
} from '@jridgewell/trace-mapping'

/** Reads a map or an index map, as JSON or an object. One that is broken counts as none. */
export function readMap(map: object | string): TraceMap | undefined {
  try {
    const read = new FlattenMap(map as SectionedSourceMapInput)
    // Or a mistake in the mappings would show only when they are first used.
    decodedMappings(read)
    return read
  } catch {
    return undefined
  }
}

/** Our own map, continued through the earlier one. Both it and the result are JSON. */
export function continued(map: string, earlier: TraceMap | undefined): string {
  if (!earlier) return map
  try {
    return String(remapping([map, earlier], () => null))
  } catch {
    // Its mappings name a source that it does not list.
    return map
  }
}
