import type ts from 'typescript'

/** A pattern, as data. One that is to be written out has the `type` or `symbol` to name. */
export type PatternTree =
  | { kind: 'anything' }
  | { kind: 'literal'; value: unknown; type?: ts.Type }
  | { kind: 'typeOf'; name: string }
  | { kind: 'startsWith'; prefix: string }
  /** The `lineage` has the class, and then its ancestors. */
  | { kind: 'instanceOf'; lineage: string[]; symbol?: ts.Symbol }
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

export const anything: PatternTree = { kind: 'anything' }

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

/** The `instanceOf`s anywhere in a pattern. */
export function classTestsIn(pattern: PatternTree): Extract<PatternTree, { kind: 'instanceOf' }>[] {
  return pattern.kind === 'instanceOf' ? [pattern] : partsOf(pattern).flatMap(classTestsIn)
}

/** Whether it is known exactly which values fit a pattern. */
export function isCertain(pattern: PatternTree): boolean {
  return (
    pattern.kind !== 'uncertain' && pattern.kind !== 'someOf' && partsOf(pattern).every(isCertain)
  )
}
