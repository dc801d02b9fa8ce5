import { anything, type PatternTree } from '../patterns/pattern-tree.js'
import { split } from './split.js'
import { everyValue, type ValueSet } from './value-set.js'

const takesAll = (pattern: PatternTree, values: ValueSet[]): boolean =>
  values.every((set) => split([set], pattern).failing.length === 0)

/** Drops repeats, and moves a pattern ahead of any that would take all its values. */
export function inWorkingOrder(patterns: PatternTree[]): PatternTree[] {
  const ordered: PatternTree[] = []
  for (const pattern of patterns) {
    const { fitting } = split(everyValue, pattern)
    const hiding = ordered.find((earlier) => takesAll(earlier, fitting))
    if (!hiding) ordered.push(pattern)
    else if (!takesAll(pattern, split(everyValue, hiding).fitting))
      ordered.splice(ordered.indexOf(hiding), 0, pattern)
  }
  return ordered
}

/** One pattern for the values of them all. */
export function eitherOf(given: PatternTree[]): PatternTree {
  const patterns = inWorkingOrder(given)
  if (patterns.length < 2) return patterns[0] ?? anything
  return patterns.includes(anything) ? anything : { kind: 'anyOf', patterns }
}
