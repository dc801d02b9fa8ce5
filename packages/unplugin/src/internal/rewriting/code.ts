/** A stretch of the source, to be kept as it is, apart from the calls in it. */
export interface SourceRange {
  start: number
  end: number
}

/** A stretch that is written out again further on, on one line and without its comments. */
export interface MovedRange {
  moved: SourceRange
}

export const contains = (outer: SourceRange, inner: SourceRange): boolean =>
  outer.start <= inner.start && inner.end <= outer.end

/**
 * Output, as new text and stretches of the source. The stretches that are kept come in the order
 * of the source, once each, and new text has no line breaks. So every line keeps its number.
 */
export type Code = string | SourceRange | MovedRange | Code[]

/**
 * A template whose parts may be stretches of the source. A line break may precede any of those. The
 * template's own lines are joined, so end each statement with a semicolon.
 */
export function code(texts: TemplateStringsArray, ...parts: Code[]): Code {
  return texts.flatMap((text, index) => [text.replace(/\s*\n\s*/g, ' '), parts[index] ?? ''])
}

export function join(parts: Code[], between: string): Code {
  return parts.flatMap((part, index) => (index > 0 ? [between, part] : [part]))
}

/** Puts the new text that follows on the line where a stretch starts. */
export function lineOf({ start }: SourceRange): Code {
  return { start, end: start }
}

/** Puts the new text that follows on the line where a stretch ends. */
export function lastLineOf({ end }: SourceRange): Code {
  return { start: end - 1, end: end - 1 }
}

/** What is to stand in place of a stretch of the source. */
export interface Replacement extends SourceRange {
  code: Code
}

export function movedRangesIn(code: Code): SourceRange[] {
  if (Array.isArray(code)) return code.flatMap(movedRangesIn)
  return typeof code === 'object' && 'moved' in code ? [code.moved] : []
}

/** A string literal that holds no line break, and cannot end a component's `<script>`. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
