import type { Node } from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import type { Draft } from './draft.js'
import { rewriteImports } from './imports.js'
import type { LineShift, Rewrite, TextEdit } from './rewrite.js'

export interface EditedFile {
  text: string
  /** Where a position was in the original. New text counts as the start of what it replaced. */
  originalPosition(position: number): number
}

/** Applies rewrites, which are in source order, and the changes to imports that they need. */
export function applyRewrites(draft: Draft, rewrites: Rewrite[]): EditedFile {
  const imports = rewriteImports(draft, rewrites).edits
  const depths = depthsOf(
    draft,
    rewrites.flatMap(({ shifts }) => shifts),
  )
  const written = [...imports, ...rewrites.flatMap(({ edits }) => edits)].map((edit) => ({
    ...edit,
    text: indented(edit.text, depths[edit.start] ?? 0, draft),
  }))
  const edits = outermost([...written, ...indentationEdits(draft, depths)])

  const { text: source } = draft.file
  const pieces = edits.map(({ start, text }, at) => source.slice(edits[at - 1]?.end, start) + text)

  const originalPosition = (position: number): number => {
    let growth = 0
    for (const { start, end, text } of edits) {
      if (position < start + growth) break
      if (position < start + growth + text.length) return start
      growth += text.length - (end - start)
    }
    return position - growth
  }
  return { text: pieces.join('') + source.slice(edits.at(-1)?.end), originalPosition }
}

/** In source order, without any edit whose text another edit replaces. */
function outermost(edits: TextEdit[]): TextEdit[] {
  const rank = ({ start, end }: TextEdit): number => (start === end ? Number.MAX_VALUE : end)
  let reached = 0
  return edits
    .sort((one, other) => one.start - other.start || rank(other) - rank(one))
    .filter(({ start, end }) => {
      if (start < reached) return false
      reached = end
      return true
    })
}

/** For each position, by how many characters a line that starts there is shifted in all. */
function depthsOf({ file }: Draft, shifts: LineShift[]): Int16Array {
  const depths = new Int16Array(shifts.length > 0 ? file.text.length : 0)
  for (const { start, end, by } of shifts)
    for (let at = start; at < end; at++) depths[at] = (depths[at] ?? 0) + by
  return depths
}

function indentationEdits(draft: Draft, depths: Int16Array): TextEdit[] {
  if (depths.length === 0) return []
  const { file } = draft
  // White space inside these is part of a value.
  const isLiteral = (node: Node): boolean =>
    ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)
  const shifted = depths.slice()
  for (const literal of findAll(file, isLiteral)) shifted.fill(0, literal.getStart(), literal.end)

  return [...file.text.matchAll(/(?<=\n)[ \t]*(?=\S)/g)].flatMap(({ 0: blanks, index }) => {
    const by = shifted[index - 1] ?? 0
    return by === 0
      ? []
      : { start: index, end: index + blanks.length, text: moved(blanks, by, draft) }
  })
}

function indented(text: string, by: number, draft: Draft): string {
  return text.replace(/\r?\n([ \t]*)/g, (whole, blanks: string, at: number) => {
    const isEmptyLine = /[\r\n]/.test(text.charAt(at + whole.length))
    return draft.style.lineEnding + (isEmptyLine ? '' : moved(blanks, by, draft))
  })
}

function moved(blanks: string, by: number, { style }: Draft): string {
  return by > 0 ? style.indent.charAt(0).repeat(by) + blanks : blanks.slice(-by)
}
