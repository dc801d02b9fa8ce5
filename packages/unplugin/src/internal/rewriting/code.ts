/** A stretch of the source, to be kept as it is, apart from the calls in it. */
export interface SourceRange {
  start: number
  end: number
}

/** Output, as new text and stretches of the source. */
export type Code = string | SourceRange | Code[]

/** A template whose parts may be stretches of the source. */
export function code(texts: TemplateStringsArray, ...parts: Code[]): Code {
  return texts.flatMap((text, index) => [text, parts[index] ?? ''])
}

export function join(parts: Code[], between: string): Code {
  return parts.flatMap((part, index) => (index > 0 ? [between, part] : [part]))
}

/** What is to stand in place of a stretch of the source. */
export interface Replacement extends SourceRange {
  code: Code
}
