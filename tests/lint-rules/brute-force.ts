// Seeded chains, with what trying every value says of each arm.
import fc from 'fast-check'
import { expect } from 'vitest'
import { anyPattern, anyValue, modelFits, sourceOf } from '../support/pattern-model.js'
import { armsFor, patternFor } from '../types/generated-patterns.js'
import { declarations, generatedType } from '../types/generated-types.js'

const prelude = `import { allOf, anyOf, anything, arrayOf, cases, instanceOf, not, startsWith, typeOf } from '@unions/pattern'
declare function some<T>(): T
type Closed<T> = T & { [Key in Exclude<'kind' | 'x' | 'y' | 'z', keyof T>]?: never }
const run = () => 0
${declarations}`

/** An object type allows further keys, and so has endless values unless it rules them out. */
const closed = (source) => source.replaceAll('{', 'Closed<{').replaceAll('}', '}>')

/** A `Box` cannot be closed. */
const canBeFinite = ({ open, source }) => !open && !source.includes('Box<')

function sample(count, write) {
  const types = fc.oneof(generatedType(true), generatedType(true).filter(canBeFinite))
  return fc
    .sample(fc.tuple(types, fc.infiniteStream(fc.noBias(fc.nat()))), count)
    .map(([type, numbers]) => write(type, (below) => numbers.next().value % below))
}

/** Copies of a value that also have a key which its type does not declare. */
function withExtraKeys({ source, values }) {
  // Only the members of a tagged union are sure not to declare a key that they lack.
  if (source.includes('?')) return []
  const members = values.filter((value) => value?.kind)
  return members.flatMap((value) => members.map((other) => ({ ...other, ...value })))
}

/** Adds the lines of a chain, and gives for each arm its `line` and whether a value `reached` it. */
function addChain(lines, type, patterns, values) {
  let left = values
  lines.push(`cases(some<${type}>())`)
  return patterns.map((pattern) => {
    const reached = left.some((value) => modelFits(value, pattern))
    left = left.filter((value) => !modelFits(value, pattern))
    return { line: lines.push(`  .on(${sourceOf(pattern)}, run)`), reached }
  })
}

/**
 * A program for `exactOptionalPropertyTypes`, and its arms. One that is `decidable` has a finite type
 * and exact patterns, so it must be reported if no value reaches it.
 */
export function chainsWithDeadArms(count) {
  const lines = prelude.split('\n')
  const arms = sample(count, (type, roll) => {
    const unsure = roll(4) === 0
    const isClosed = canBeFinite(type) && roll(4) > 0
    const patterns = armsFor(type.values, roll, unsure).arms.map(({ pattern }) => pattern)
    for (let extra = 0; extra < 3; extra++) {
      const value = type.values[roll(type.values.length)]
      patterns.splice(1 + roll(patterns.length), 0, patternFor(value, type.values, roll, unsure))
    }

    const added = isClosed
      ? addChain(lines, closed(type.source), patterns, type.values)
      : addChain(lines, type.source, patterns, [...type.values, ...withExtraKeys(type)])
    // `anything` is a fallback, for values outside the type.
    return added.map((arm, at) => ({
      ...arm,
      decidable: isClosed && !unsure && patterns[at].kind !== 'anything',
    }))
  }).flat()
  return { code: lines.join('\n'), arms }
}

/** The same for patterns of every kind on `unknown`. A sample of values can only prove an arm alive. */
export function chainsOnUnknown(count) {
  const lines = prelude.split('\n')
  const values = fc.sample(anyValue, 2000)
  const chains = fc.sample(fc.array(anyPattern, { minLength: 4, maxLength: 8 }), count)
  const arms = chains.flatMap((patterns) => addChain(lines, 'unknown', patterns, values))
  return { code: lines.join('\n'), arms }
}

/** Every text of the letters `a` and `b`, up to a length. */
const textsUpTo = (length) =>
  length === 0 ? [''] : ['', ...textsUpTo(length - 1).flatMap((text) => [`a${text}`, `b${text}`])]

/** Unions of strings, with arms for them. No text is longer than two letters. */
function samplePrefixes(count) {
  const text = fc.constantFrom(...textsUpTo(2))
  // A pattern cannot tell apart the strings that go on with a third letter, so `c` stands for them all.
  const strings = textsUpTo(2).flatMap((each) => [each, `${each}c`])
  const member = fc.oneof(
    text.map((value) => ({ source: `'${value}'`, values: [value] })),
    text.map((prefix) => ({
      source: `\`${prefix}\${string}\``,
      values: strings.filter((each) => each.startsWith(prefix)),
    })),
  )
  const simple = fc.oneof(
    text.map((value) => ({ kind: 'literal', value })),
    text.map((prefix) => ({
      kind: 'written',
      source: `startsWith('${prefix}')`,
      fits: (value) => value.startsWith(prefix),
    })),
  )
  const pattern = fc.oneof(
    simple,
    simple.map((each) => ({ kind: 'not', of: [each] })),
  )
  return fc
    .sample(
      fc.tuple(
        fc.array(member, { minLength: 1, maxLength: 4 }),
        fc.array(pattern, { minLength: 3, maxLength: 6 }),
      ),
      count,
    )
    .map(([members, patterns]) => {
      const values = members.flatMap((each) => each.values)
      return {
        type: members.map(({ source }) => source).join(' | '),
        values,
        // An arm for a value outside the type is never held against it.
        patterns: patterns.filter((each) => values.some((value) => modelFits(value, each))),
      }
    })
}

/** The same for `startsWith`, on literals and template types. Every arm is decidable. */
export function chainsOnPrefixes(count) {
  const lines = prelude.split('\n')
  const arms = samplePrefixes(count).flatMap(({ type, patterns, values }) =>
    addChain(lines, type, patterns, values),
  )
  return { code: lines.join('\n'), arms: arms.map((arm) => ({ ...arm, decidable: true })) }
}

/** A program of chains on such strings as tags, with no arm yet. */
export function emptyChainsOnPrefixes(count) {
  const chains = samplePrefixes(count).map(({ type }) => {
    const members = type.split(' | ').map((tag) => `{ kind: ${tag} }`)
    return `cases(some<${members.join(' | ')}>()).exhaustive()`
  })
  return `${prelude}${chains.join('\n')}\n`
}

/** A program whose every chain lacks an arm or more. */
export function chainsWithMissingArms(count) {
  const chains = sample(count, (type, roll) => {
    const { arms } = armsFor(type.values, roll, false)
    return [
      `cases(some<${type.source}>())`,
      ...arms.slice(0, roll(arms.length)).map(({ pattern }) => `  .on(${sourceOf(pattern)}, run)`),
      '  .exhaustive()',
    ].join('\n')
  })
  return `${prelude}${chains.join('\n')}\n`
}

/** Checks the rule's reports against brute force. A failure shows each chain up to the arm. */
export function expectAgreement({ code, arms }, reports) {
  const lines = code.split('\n')
  const reported = new Set(reports.map(({ line }) => line))
  const chainsUpTo = (isWrong) =>
    arms.filter(isWrong).map(({ line }) =>
      lines
        .slice(0, line)
        .join('\n')
        .split(/^(?=cases)/m)
        .at(-1),
    )
  expect(chainsUpTo(({ line, reached }) => reached && reported.has(line))).toEqual([])
  expect(
    chainsUpTo(({ line, reached, decidable }) => decidable && !reached && !reported.has(line)),
  ).toEqual([])
  expect(reported.size).toBeGreaterThan(arms.length / 10)
}
