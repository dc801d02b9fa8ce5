// Turns a replacement into changes to the text between the stretches that it keeps.
import type { Code, Replacement, SourceRange } from './code.js'
import { firstFrom } from './places.js'
import { leave } from './syntax.js'

/** New text for a stretch of the source, with as many line breaks. */
export interface Edit extends SourceRange {
  text: string
  /** Where a stack trace should point for it. */
  origin: number
}

const lineBreaks = (text: string): string =>
  text.match(/(\r\n|[\n\r\u2028\u2029])[ \t]*/g)?.join('') ?? ''

/** A bundler warns about one of these unless it stands before a call or a function. */
const annotation = /[@#]__(PURE|NO_SIDE_EFFECTS)__/

export function editor(
  source: string,
  comments: SourceRange[],
): (replacement: Replacement) => Edit[] {
  const starts = comments.map(({ start }) => start)

  const commentsIn = ({ start, end }: SourceRange): SourceRange[] =>
    comments.slice(firstFrom(starts, start), firstFrom(starts, end))

  function onOneLine(range: SourceRange): string {
    let [text, from] = ['', range.start]
    for (const comment of commentsIn(range)) {
      text += `${source.slice(from, comment.start)} `
      from = comment.end
    }
    return (text + source.slice(from, range.end)).replace(/[\r\n]\s*/g, ' ')
  }

  /** What stays of a stretch that is dropped: its comments and its line breaks. */
  function remainsOf({ start, end }: SourceRange, isBeforeCode: boolean): string {
    let [remains, from] = ['', start]
    for (const comment of commentsIn({ start, end })) {
      const text = source.slice(comment.start, comment.end)
      const isAttached = isBeforeCode && /^[\s(]*$/.test(source.slice(comment.end, end))
      remains += lineBreaks(source.slice(from, comment.start)) || ' '
      remains += annotation.test(text) && !isAttached ? lineBreaks(text) : text
      from = comment.end
    }
    return remains + lineBreaks(source.slice(from, end))
  }

  return ({ start: origin, end, code }) => {
    const edits: Edit[] = []
    let [start, reached, text] = [origin, origin, '']

    function advance(to: number, isBeforeCode: boolean): void {
      const remains = remainsOf({ start: reached, end: to }, isBeforeCode)
      text = remains ? text.replace(/ $/, '') + remains : text
      reached = to
    }

    function add(part: Code): void {
      if (typeof part === 'string') text += part
      else if (Array.isArray(part)) part.forEach(add)
      else if ('moved' in part) text += onOneLine(part.moved)
      else if (part.start < reached) leave('its parts would change places')
      else if (part.start === part.end) advance(part.start, false)
      else {
        advance(part.start, true)
        edits.push({ start, end: part.start, text, origin })
        ;[start, reached, text] = [part.end, part.end, '']
      }
    }

    add(code)
    advance(end, false)
    return [...edits, { start, end, text, origin }]
  }
}
