// Programs that compile only if the types of `cases` and `fits` agree with brute force.
import fc from 'fast-check'
import { modelFits, sourceOf } from '../support/pattern-model.js'
import { armsFor, flagArmsFor, patternFor } from './generated-patterns.js'
import { declarations, generatedFlags, generatedType, typeOfValue } from './generated-types.js'

/** Compiles only if the type of `v` admits each of the values. */
const admits = (values) => `admits<typeof v, [${values.map(typeOfValue)}]>()`

/** A type that holds whatever a pattern may narrow a value to. It is the simplest that narrows at all. */
function boundOf(pattern, whole) {
  if (pattern.kind === 'typeOf') return pattern.name
  if (pattern.kind === 'startsWith') return `\`${pattern.prefix}\${string}\``
  if (pattern.kind === 'tuple') return 'readonly unknown[]'
  if (pattern.kind === 'object') return 'object'
  if (pattern.kind === 'anyOf') return pattern.of.map((each) => boundOf(each, whole)).join(' | ')
  if (pattern.kind === 'allOf') return boundOf(pattern.of[0], whole)
  return pattern.source === 'instanceOf(Box)' ? 'Box<unknown>' : whole
}

/** The ways to write a handler or a test that takes a `bound` type, and is reached by `values`. */
const styles = {
  inline: (_bound, values) => `(v) => ${admits(values)}`,
  annotated: (bound) => `(v: ${bound}) => v`,
  named: (bound) => `named<${bound}>`,
}

function program(count, types, write) {
  const parts = fc
    .sample(fc.tuple(types, fc.infiniteStream(fc.noBias(fc.nat()))), count)
    .map(([type, numbers]) => write(type, (below) => numbers.next().value % below))
  return `import { allOf, anyOf, anything, arrayOf, cases, fits, instanceOf, not, startsWith, typeOf } from '@unions/pattern'
declare function some<T>(): T
declare function admits<T, _Values extends T[]>(): void
declare function named<T>(value: T): T
${declarations}
${parts.join('\n')}\n`
}

/**
 * Each handler admits all that reach it, and `exhaustive` is refused if a value is left. If none is,
 * it compiles, provided that the types say all there is to know. Each chain is written in every
 * style, and some of its arms come first with a test.
 */
export const chainsProgram = (count, exact) =>
  program(count, generatedType(exact), (type, roll) => {
    const unsure = roll(3) === 0
    const { arms, covered } = armsFor(type.values, roll, unsure)
    const left = type.values.filter(
      (value) => !arms.some(({ reaching }) => reaching.includes(value)),
    )
    const tested = arms.map(() => roll(4) === 0)
    const chains = Object.values(styles).map((write) => {
      const links = arms.flatMap(({ pattern, reaching }, at) => {
        const handler = write(boundOf(pattern, type.source), reaching)
        const arm = `  .on(${sourceOf(pattern)}, ${handler}`
        return tested[at] ? [`${arm}, ${handler})`, `${arm})`] : `${arm})`
      })
      const ending =
        unsure || (covered && type.open)
          ? `  .otherwise(${write(type.source, left)})`
          : `${covered ? '' : '  // @ts-expect-error\n'}  .exhaustive(${roll(2) ? write('unknown', []) : ''})`
      return [`cases(some<${type.source}>())`, ...links, ending].join('\n')
    })
    // A value reaches the last arm, so a handler that takes none is refused.
    const refused = `cases(some<${type.source}>())
  // @ts-expect-error
  .on(${sourceOf(arms.at(-1).pattern)}, named<never>)`
    return [...chains, refused].join('\n')
  })

/** Where the arms would leave hundreds of parts, the types may hold too much, but never too little. */
export const crowdedProgram = (count) =>
  program(count, generatedFlags, (type, roll) => {
    const { arms, left } = flagArmsFor(type, roll)
    const some = (values) => values.slice(0, 6).map(() => values[roll(values.length)])
    const links = arms.map(
      ({ pattern, reaching }) => `  .on(${sourceOf(pattern)}, (v) => ${admits(some(reaching))})`,
    )
    return `{ const chain = cases(some<${type.source}>())\n${links.join('\n')}
chain.otherwise((v) => ${admits(some(left))})
${left.length > 0 ? '// @ts-expect-error\nchain.exhaustive()' : ''} }`
  })

/** Both branches of `fits` admit all that reach them, and so do those of a second test in each. */
export const fitsProgram = (count, exact) =>
  program(count, generatedType(exact), (type, roll) => {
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
