import { type Candidate, isConverted } from '../candidate.js'
import { type LeftCall, placeOf } from './place.js'

/** The paragraphs that list what was left, and count what was converted. */
export function reportOf(calls: Candidate[], unread: LeftCall[]): string[] {
  const converted = calls.filter(isConverted).length
  const left = [
    ...calls
      .filter((call) => !isConverted(call))
      .map((call) => ({ place: placeOf(call.node), reason: reasonOf(call) })),
    ...unread,
  ]
  const lines = left.map(({ place, reason }) => `${place}  ${reason}`)
  return [
    ...(left.length > 0 ? [[`Left alone (${left.length}):`, ...lines].join('\n')] : []),
    `Converted ${converted} of ${converted + left.length} ts-pattern calls, and left ${left.length}.`,
  ]
}

function reasonOf(candidate: Candidate): string {
  const cause = [candidate, ...candidate.group].find(({ rewrites }) => rewrites.length === 0)
  return cause === candidate || !cause
    ? `${candidate.reason}`
    : `It shares a pattern with ${placeOf(cause.node)}, which is left: ${cause.reason}`
}
