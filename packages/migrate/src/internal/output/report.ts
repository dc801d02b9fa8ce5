import { type Candidate, isConverted } from '../candidate.js'
import type { Findings } from '../conversions.js'
import { type LeftCall, placeOf } from './place.js'

/** The paragraphs that list what was left, and count what was converted. */
export function reportOf({ candidates, skipped, unread = [] }: Findings, plural: string): string[] {
  const converted = candidates.filter(isConverted).length
  const left = [
    ...candidates
      .filter((candidate) => !isConverted(candidate))
      .map((candidate) => ({ place: placeOf(candidate.node), reason: reasonOf(candidate) })),
    ...unread,
  ]
  const uncounted = skipped.map(({ node, reason }) => ({ place: placeOf(node), reason }))
  const list = (title: string, items: LeftCall[]): string[] =>
    items.length === 0
      ? []
      : [
          [
            `${title} (${items.length}):`,
            ...items.map(({ place, reason }) => `${place}  ${reason}`),
          ].join('\n'),
        ]
  return [
    ...list('Not counted', uncounted),
    ...list('Left alone', left),
    `Converted ${converted} of ${converted + left.length} ${plural}, and left ${left.length}.`,
  ]
}

function reasonOf(candidate: Candidate): string {
  const cause = [candidate, ...candidate.group].find(({ rewrites }) => rewrites.length === 0)
  return cause === candidate || !cause
    ? `${candidate.reason}`
    : `It shares a pattern with ${placeOf(cause.node)}, which is left: ${cause.reason}`
}
