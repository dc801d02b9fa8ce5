/** How many letters must be added, dropped or changed to turn one word into the other. */
function editsBetween(one: string, other: string): number {
  // `edits[n]` is the answer for the letters of `one` so far, and the first `n` of `other`.
  let edits = Array.from({ length: other.length + 1 }, (_, length) => length)
  for (let read = 0; read < one.length; read++) {
    const next = [read + 1]
    for (let at = 0; at < other.length; at++) {
      const changed = (edits[at] ?? 0) + (one[read] === other[at] ? 0 : 1)
      next.push(Math.min(changed, (edits[at + 1] ?? 0) + 1, (next[at] ?? 0) + 1))
    }
    edits = next
  }
  return edits.at(-1) ?? 0
}

/** The name that was most likely meant, unless even that one differs in about half its letters. */
export function nearestName(written: string, names: string[]): string | undefined {
  const mostEdits = Math.round(written.length * 0.4)
  return names
    .map((name) => ({ name, edits: editsBetween(written.toLowerCase(), name.toLowerCase()) }))
    .filter(({ edits }) => edits <= mostEdits)
    .sort((one, other) => one.edits - other.edits)[0]?.name
}
