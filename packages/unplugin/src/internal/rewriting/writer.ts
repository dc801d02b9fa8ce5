// Writes a file with its replacements, and the source map, in one pass. Replacements nest and
// reorder the source, which a library that edits in place does in quadratic time.
import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping'
import type { Code, Replacement, SourceRange } from './code.js'

export interface Output {
  code: string
  /** As JSON. */
  map: string
}

/** The first index in `sorted` whose number is at least `least`. */
function firstFrom(sorted: number[], least: number): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((sorted[middle] as number) < least) low = middle + 1
    else high = middle
  }
  return low
}

/** A function from an offset in `source` to its line and column, both counted from 0. */
export function locator(source: string): (offset: number) => [line: number, column: number] {
  const starts = [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)]
  return (offset) => {
    const line = firstFrom(starts, offset + 1) - 1
    return [line, offset - (starts[line] as number)]
  }
}

/** No two replacements may start at the same place. `insertions` are in order, and outside them. */
export function write(
  source: string,
  file: string,
  replacements: Replacement[],
  insertions: [offset: number, text: string][],
): Output {
  const sorted = [...replacements].sort((a, b) => a.start - b.start)
  const starts = sorted.map(({ start }) => start)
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

  function keep({ start, end }: SourceRange): void {
    let from = start
    for (;;) {
      const next = sorted[firstFrom(starts, from)]
      if (!next || next.end > end) break
      copy(from, next.start)
      emit(next.code, next.start)
      from = next.end
    }
    copy(from, end)
  }

  /** New text is mapped to the start of the call, so that is where a stack trace points. */
  function emit(code: Code, origin: number): void {
    if (typeof code === 'string') for (const piece of code.split(/(?<=\n)/)) add(piece, origin)
    else if (Array.isArray(code)) for (const part of code) emit(part, origin)
    else keep(code)
  }

  let start = 0
  for (const [end, insertion] of insertions) {
    keep({ start, end })
    emit(insertion, end)
    start = end
  }
  keep({ start, end: source.length })
  return { code: text, map: JSON.stringify(toEncodedMap(map)) }
}
