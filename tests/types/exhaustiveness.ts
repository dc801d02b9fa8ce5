// A program that compiles only if the types of `cases` agree with brute force.
import fc from 'fast-check'
import { sourceOf, valueSource } from '../support/pattern-model.js'
import { armsFor, finiteType } from './finite-types.js'

/** `exhaustive` must compile exactly if every value is covered, and a handler admit all that reach it. */
export function exhaustivenessProgram(count, exact) {
  const chains = fc
    .sample(fc.tuple(finiteType(exact), fc.infiniteStream(fc.noBias(fc.nat()))), count)
    .map(([type, numbers]) => {
      const { arms, covered } = armsFor(type.values, (below) => numbers.next().value % below)
      const lines = arms.map(
        ({ pattern, reaching }) =>
          `  .on(${sourceOf(pattern)}, (v) => admits<typeof v>(${reaching.map(valueSource)}))`,
      )
      return [
        `cases(some<${type.source}>())`,
        ...lines,
        ...(covered ? [] : ['  // @ts-expect-error']),
        '  .exhaustive()',
      ].join('\n')
    })
  return `import { allOf, anyOf, anything, arrayOf, cases, not, typeOf } from '@unions/pattern'
declare function some<T>(): T
declare function admits<T>(...values: T[]): void
${chains.join('\n')}\n`
}
