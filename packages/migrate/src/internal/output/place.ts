import { relative, sep } from 'node:path'
import type { Node, SourceFile } from 'typescript'

/** A line of the report. */
export interface LeftCall {
  place: string
  reason: string
}

/** A path as the user would type it, from the current folder. */
export function shownPath(path: string): string {
  return relative('', path).replaceAll(sep, '/') || '.'
}

/** `file:line:column`, which terminals and editors can open. */
export function placeAt(file: SourceFile, position: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position)
  return `${shownPath(file.fileName)}:${line + 1}:${character + 1}`
}

export function placeOf(node: Node): string {
  return placeAt(node.getSourceFile(), node.getStart())
}

/** A piece of code, short enough to quote in a line of the report. */
export function quoted(node: Node): string {
  const text = node.getText().replace(/\s+/g, ' ')
  return `\`${text.length > 50 ? `${text.slice(0, 49)}…` : text}\``
}
