// Programs that compile only if the types of `cases` and `fits` agree with brute force.
import fc from 'fast-check'
import { modelFits, sourceOf } from '../support/pattern-model.js'
import { armsFor, patternFor } from './generated-patterns.js'
import { declarations, generatedType, typeOfValue } from './generated-types.js'

/** Compiles only if the type of `v` admits each of the values. */
const admits = (values) => `admits<typeof v, [${values.map(typeOfValue)}]>()`

function program(count, exact, write) {
  const parts = fc
    .sample(fc.tuple(generatedType(exact), fc.infiniteStream(fc.noBias(fc.nat()))), count)
    .map(([type, numbers]) => write(type, (below) => numbers.next().value % below))
  return `import { allOf, anyOf, anything, arrayOf, cases, fits, instanceOf, not, typeOf } from '@unions/pattern'
declare function some<T>(): T
declare function admits<T, _Values extends T[]>(): void
${declarations}
${parts.join('\n')}\n`
}

/**
 * Each handler admits all that reach it, and `exhaustive` is refused if a value is left. If none is,
 * it compiles, provided that the types say all there is to know.
 */
export const chainsProgram = (count, exact) =>
  program(count, exact, (type, roll) => {
    const unsure = roll(3) === 0
    const { arms, covered } = armsFor(type.values, roll, unsure)
    const left = type.values.filter(
      (value) => !arms.some(({ reaching }) => reaching.includes(value)),
    )
    const chain = [
      `cases(some<${type.source}>())`,
      ...arms.map(
        ({ pattern, reaching }) => `  .on(${sourceOf(pattern)}, (v) => ${admits(reaching)})`,
      ),
    ].join('\n')
    if (unsure || (covered && type.open)) return `${chain}\n  .otherwise((v) => ${admits(left)})`
    return `${chain}\n${covered ? '' : '  // @ts-expect-error\n'}  .exhaustive()`
  })

/** Both branches of `fits` admit all that reach them, and so do those of a second test in each. */
export const fitsProgram = (count, exact) =>
  program(count, exact, (type, roll) => {
    const branch = (values, depth) => {
      if (depth === 0 || values.length === 0) return admits(values)
      const pattern = patternFor(values[roll(values.length)], values, roll, true)
      const [passed, failed] = [true, false].map((fits) =>
        branch(
          values.filter((value) => modelFits(value, pattern) === fits),
          depth - 1,
        ),
      )
      return `${admits(values)}\nif (fits(v, ${sourceOf(pattern)})) {\n${passed}\n} else {\n${failed}\n}`
    }
    return `;((v: ${type.source}) => {\n${branch(type.values, 2)}\n})`
  })
