import { isDeepStrictEqual } from 'node:util'
import { anything, isCertain, type PatternTree } from '../patterns/pattern-tree.js'
import { split } from './split.js'
import { everyValue, type ValueSet } from './value-set.js'

const fitsSome = (values: ValueSet[], pattern: PatternTree): boolean =>
  split(values, pattern).fitting.length > 0

/** For each arm, whether some of the `values` fit it, and the arms before it take all of those. */
function takenEarlier(values: ValueSet[], arms: PatternTree[]): boolean[] {
  let left = values
  return arms.map((arm) => {
    const { fitting, failing } = split(left, arm)
    left = failing
    return fitting.length === 0 && fitsSome(values, arm)
  })
}

/**
 * A pattern for each single thing that `pattern` tests. For `{ a: 1, b: anyOf(2, 3) }` these are
 * `{ a: 1 }`, `{ b: 2 }` and `{ b: 3 }`.
 */
function singleDemandsOf(pattern: PatternTree): PatternTree[] {
  switch (pattern.kind) {
    case 'anyOf':
    case 'allOf':
      return pattern.patterns.flatMap(singleDemandsOf)
    case 'someOf':
      return singleDemandsOf(pattern.pattern)
    case 'object':
      return pattern.fields.flatMap(([key, field]) =>
        singleDemandsOf(field).map(
          (each): PatternTree => ({ kind: 'object', fields: [[key, each]] }),
        ),
      )
    case 'array':
      return pattern.first.flatMap((element, at) =>
        singleDemandsOf(element).map(
          (each): PatternTree => ({
            kind: 'array',
            first: [...Array.from({ length: at }, () => anything), each],
            rest: anything,
            last: [],
          }),
        ),
      )
    default:
      return [pattern]
  }
}

/** An arm that asks nothing of a value's shape is a fallback, as `_` is in a table. */
function isFallback(arm: PatternTree): boolean {
  if (arm.kind === 'someOf') return isFallback(arm.pattern)
  return arm.kind === 'anything' || arm.kind === 'uncertain'
}

/**
 * For each arm, whether no value reaches it. The value's type is ignored for a fallback, and for an
 * arm that names a value outside that type, as those arms are there for when the type is wrong.
 */
export function unreachableArms(values: ValueSet[], arms: PatternTree[]): boolean[] {
  const withinType = takenEarlier(values, arms)

  return arms.map((arm, at) => {
    const earlier = arms.slice(0, at)
    // The sets cannot express every pattern, such as `arrayOf(1)`, but a repeat is plain to see.
    if (earlier.some((each) => isDeepStrictEqual(each, arm)) && isCertain(arm)) return true
    if (!withinType[at]) return false
    const doubtsType =
      isFallback(arm) || !singleDemandsOf(arm).every((demand) => fitsSome(values, demand))
    return !doubtsType || !!takenEarlier(everyValue, [...earlier, arm])[at]
  })
}

/** For a last arm that no value reaches, the index of the arm that it would have to be above. */
export function lastArmInTheWay(values: ValueSet[], arms: PatternTree[]): number {
  const last = arms.slice(-1)
  return arms.findIndex((_, at) =>
    unreachableArms(values, [...arms.slice(0, at + 1), ...last]).at(-1),
  )
}
