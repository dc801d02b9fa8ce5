/** A pattern, as plain data. */
export type PatternTree =
  | { kind: 'anything' }
  | { kind: 'literal'; value: unknown }
  | { kind: 'typeOf'; name: string }
  | { kind: 'startsWith'; prefix: string }
  /** The `lineage` has the class, and then its ancestors. */
  | { kind: 'instanceOf'; lineage: string[] }
  | { kind: 'object'; fields: [key: string, pattern: PatternTree][] }
  | ArrayPatternTree
  | { kind: 'anyOf' | 'allOf'; patterns: PatternTree[] }
  | { kind: 'not'; pattern: PatternTree }
  /** It may fit what its `pattern` does, and fits nothing else: an arm that has a test, say. */
  | { kind: 'someOf'; pattern: PatternTree }
  /**
   * It may fit any value, or none. A type guard is one too: `isEmail(text): text is string` does not
   * take every string.
   */
  | { kind: 'uncertain' }

/** `[...first, ...arrayOf(rest), ...last]`. With no `rest`, every element is in `first`. */
export interface ArrayPatternTree {
  kind: 'array'
  first: PatternTree[]
  rest?: PatternTree
  last: PatternTree[]
}

/** The patterns directly inside a pattern. */
export function partsOf(pattern: PatternTree): PatternTree[] {
  switch (pattern.kind) {
    case 'object':
      return pattern.fields.map(([, field]) => field)
    case 'array':
      return [...pattern.first, ...(pattern.rest ? [pattern.rest] : []), ...pattern.last]
    case 'anyOf':
    case 'allOf':
      return pattern.patterns
    case 'not':
    case 'someOf':
      return [pattern.pattern]
    default:
      return []
  }
}

/** Whether it is known exactly which values fit a pattern. */
export function isCertain(pattern: PatternTree): boolean {
  return (
    pattern.kind !== 'uncertain' && pattern.kind !== 'someOf' && partsOf(pattern).every(isCertain)
  )
}
