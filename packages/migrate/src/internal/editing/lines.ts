import type { CommentRange } from 'typescript'
import { ts } from '../project/typescript.js'

function lineStartAt(text: string, position: number): number {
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
