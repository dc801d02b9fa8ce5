import type { CommentRange, Node } from 'typescript'
import { ts } from '../project/typescript.js'

export function lineStartAt(text: string, position: number): number {
  return position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1
}

/** The indentation of the line that holds a position. */
export function indentAt(text: string, position: number): string {
  const blanks = /[ \t]*/y
  blanks.lastIndex = lineStartAt(text, position)
  return blanks.exec(text)?.[0] ?? ''
}

export function isFirstOnLine(text: string, position: number): boolean {
  return text.slice(lineStartAt(text, position), position).trim() === ''
}

export function spansLines(text: string, start: number, end: number): boolean {
  return text.slice(start, end).includes('\n')
}

/** The comments in a stretch of code that holds no regular expression, JSX or `${`. */
export function commentsBetween(text: string, start: number, end: number): CommentRange[] {
  const { SingleLineCommentTrivia, MultiLineCommentTrivia, EndOfFileToken } = ts.SyntaxKind
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false)
  scanner.setText(text.slice(start, end))
  const comments: CommentRange[] = []
  for (let kind = scanner.scan(); kind !== EndOfFileToken; kind = scanner.scan()) {
    if (kind === SingleLineCommentTrivia || kind === MultiLineCommentTrivia)
      comments.push({ kind, pos: start + scanner.getTokenPos(), end: start + scanner.getTextPos() })
  }
  return comments
}

/** Where the comments end that follow a position on its line, or else that position. */
export function afterTrailingComments(text: string, position: number): number {
  return ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position
}

/** The text of those comments, each for a line with this indentation. */
export function commentsIn(text: string, start: number, end: number, indent: string): string[] {
  return commentsBetween(text, start, end).map((it) => copyOf(text, it.pos, it.end, indent))
}

/** A stretch of code for a line with another indentation, with new text for some nodes in it. */
export function copyOf(
  text: string,
  start: number,
  end: number,
  indent: string,
  changes: ReadonlyMap<Node, string> = new Map(),
): string {
  const inside = [...changes].filter(([node]) => start < node.end && node.end <= end)
  let copy = ''
  let position = start
  for (const [node, replacement] of inside.sort(([one], [other]) => one.pos - other.pos)) {
    copy += text.slice(position, node.getStart()) + replacement
    position = node.end
  }
  return (copy + text.slice(position, end)).replaceAll(`\n${indentAt(text, start)}`, `\n${indent}`)
}
