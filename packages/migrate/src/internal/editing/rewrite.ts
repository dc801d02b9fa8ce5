import type { Node } from 'typescript'
import type { Draft } from './draft.js'
import type { ExportName } from './import-names.js'
import { commentsBetween } from './lines.js'

/** Replaces a stretch of the original text. If the stretch is empty, it inserts. */
export interface TextEdit {
  start: number
  end: number
  text: string
}

/** Indents the lines that start in a stretch by some more characters, or by fewer if negative. */
export interface LineShift {
  start: number
  end: number
  by: number
}

/** What it means if the compiler finds an error in a node, with a message of some kind. */
export interface Explanation {
  node: Node
  meaning: string
  message: RegExp
}

/**
 * One way to convert one call. It edits only the text around the user's own code, so the
 * rewrites of nested calls can be applied or left out independently. New lines are written
 * as `\n`, and get the file's line ending when they are applied.
 */
export class Rewrite {
  readonly edits: TextEdit[] = []
  readonly shifts: LineShift[] = []
  readonly imports: Set<ExportName> = new Set()
  readonly explanations: Explanation[] = []
  readonly draft: Draft

  constructor(draft: Draft) {
    this.draft = draft
  }

  /** The name by which this file knows one of our exports, which is imported if need be. */
  use(name: ExportName): string {
    this.imports.add(name)
    return this.draft.localName(name)
  }

  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text })
  }

  /** As `replace`, but any comments in the stretch stay, ahead of the new text. */
  replaceCode(start: number, end: number, text: string): void {
    const source = this.draft.file.text
    const kept = commentsBetween(source, start, end)
      .map(({ pos, end }) => source.slice(pos, end) + source.slice(end, end + 200).match(/^\s*/))
      // The new text may be a copy of the old, with the comments in it.
      .filter((comment) => !text.includes(comment.trim()))
    const gap = kept.length > 0 && /^ \/[*/]/.test(source.slice(start, start + 3)) ? ' ' : ''
    this.replace(start, end, gap + kept.join('') + text)
  }

  replaceNode(node: Node, text: string): void {
    this.replaceCode(node.getStart(), node.end, text)
  }

  insert(position: number, text: string): void {
    this.replace(position, position, text)
  }

  /** Puts text around a stretch, outside whatever was inserted at its ends before. */
  wrap(start: number, end: number, before: string, after: string): void {
    this.edits.unshift({ start, end: start, text: before })
    this.insert(end, after)
  }

  explain(node: Node, meaning: string, message: RegExp = /^/): void {
    this.explanations.push({ node, meaning, message })
  }

  shift(start: number, end: number, by: number): void {
    if (by !== 0) this.shifts.push({ start, end, by })
  }
}
