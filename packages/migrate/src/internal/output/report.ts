import type { Node } from 'typescript'
import { type Candidate, isConverted } from '../candidate.js'
import type { Findings } from '../conversions.js'
import { placeOf } from './place.js'

/** The paragraphs that list what was left, and count what was converted. */
export function reportOf({ candidates, skipped }: Findings, plural: string): string[] {
  const left = candidates
    .filter((candidate) => !isConverted(candidate))
    .map((candidate) => ({ node: candidate.node, reason: reasonOf(candidate) }))
  const list = (title: string, items: { node: Node; reason: string }[]): string[] =>
    items.length === 0
      ? []
      : [[title, ...items.map(({ node, reason }) => `${placeOf(node)}  ${reason}`)].join('\n')]
  return [
    ...list(`Not counted (${skipped.length}):`, skipped),
    ...list(`Left alone (${left.length}):`, left),
    `Converted ${candidates.length - left.length} of ${candidates.length} ${plural}, and left ${left.length}.`,
  ]
}

function reasonOf(candidate: Candidate): string {
  const cause = [candidate, ...candidate.group].find(({ rewrites }) => rewrites.length === 0)
  return cause === candidate || !cause
    ? `${candidate.reason}`
    : `It shares a pattern with ${placeOf(cause.node)}, which is left: ${cause.reason}`
}
