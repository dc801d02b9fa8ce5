// Writes a file with its edits, and the source map. magic-string maps new text only to where it
// stands, so the error for a tag with no handler would point at the last handler, and not the call.
import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping'
import type { Edit } from './edits.js'
import { locator } from './places.js'

export interface Output {
  code: string
  /** As JSON. */
  map: string
}

/** No two edits may overlap. */
export function write(source: string, file: string, edits: Edit[]): Output {
  const locate = locator(source)
  const map = new GenMapping()
  setSourceContent(map, file, source)
  let [text, line, column] = ['', 0, 0]

  /** Adds text that has a line break at its end at most. */
  function add(piece: string, origin: number): void {
    if (piece.trim()) addSegment(map, line, column, file, ...locate(origin))
    text += piece
    column += piece.length
    if (piece.endsWith('\n')) [line, column] = [line + 1, 0]
  }

  function copy(start: number, end: number): void {
    for (const { 0: token, index } of source.slice(start, end).matchAll(/\w+|[ \t]+|./gs))
      add(token, start + index)
  }

  let copied = 0
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    copy(copied, edit.start)
    for (const piece of edit.text.split(/(?<=\n)/)) add(piece, edit.origin)
    copied = edit.end
  }
  copy(copied, source.length)
  return { code: text, map: JSON.stringify(toEncodedMap(map)) }
}
