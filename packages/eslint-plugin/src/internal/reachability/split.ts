// Cuts sets of values in two by a pattern, as `testPattern` in @unions/pattern would sort them.
import type { ArrayPatternTree, PatternTree } from '../patterns/pattern-tree.js'
import {
  type FieldKey,
  isObjectSet,
  type ObjectSet,
  type PrimitiveSet,
  type ValueSet,
  valuesAt,
  withField,
  withLength,
} from './value-set.js'

/** The values that may fit a pattern, and those that may fail it. One in doubt is on both sides. */
export interface SplitValues {
  fitting: ValueSet[]
  failing: ValueSet[]
}

/**
 * The sets can multiply with each arm. A side with more than this many gets the sets from before
 * the split. At worst, that misses a report.
 */
const mostSets = 2000

export function split(sets: ValueSet[], pattern: PatternTree): SplitValues {
  const parts = sets.map((set) => splitSet(set, pattern))
  const side = (name: keyof SplitValues): ValueSet[] => {
    const all = [...new Set(parts.flatMap((part) => part[name]))]
    return all.length > Math.max(mostSets, sets.length) ? sets : all
  }
  return { fitting: side('fitting'), failing: side('failing') }
}

const sorted = (set: ValueSet, fits: boolean): SplitValues =>
  fits ? { fitting: [set], failing: [] } : { fitting: [], failing: [set] }

/** As `===`, but `NaN` equals itself. */
const isSame = (one: unknown, other: unknown): boolean => [one].includes(other)

function splitSet(set: ValueSet, pattern: PatternTree): SplitValues {
  switch (pattern.kind) {
    case 'uncertain':
      return { fitting: [set], failing: [set] }
    case 'someOf':
      return { fitting: splitSet(set, pattern.pattern).fitting, failing: [set] }
    case 'anyOf':
      return splitByAny(set, pattern.patterns)
    case 'literal':
      return splitByLiteral(set, pattern.value)
  }
  // A missing key fits only the patterns above.
  if (set.kind === 'missing') return sorted(set, false)
  switch (pattern.kind) {
    case 'anything':
      return sorted(set, true)
    case 'not':
      return swapped(splitSet(set, pattern.pattern))
    case 'allOf':
      return swapped(
        splitByAny(
          set,
          pattern.patterns.map((each) => ({ kind: 'not', pattern: each })),
        ),
      )
    case 'typeOf':
      return sorted(set, typeNameOf(set) === pattern.name)
    case 'startsWith':
      return splitByPrefix(set, pattern.prefix)
    case 'instanceOf':
      return isObjectSet(set) ? splitByClass(set, pattern.lineage) : sorted(set, false)
    case 'object':
      return isObjectSet(set) ? splitByFields(set, pattern.fields) : sorted(set, false)
    case 'array':
      return set.kind === 'array' ? splitByElements(set, pattern) : sorted(set, false)
  }
}

function swapped({ fitting, failing }: SplitValues): SplitValues {
  return { fitting: failing, failing: fitting }
}

function typeNameOf(set: ValueSet): string {
  if (set.kind === 'literal') return set.value === null ? 'null' : typeof set.value
  if (set.kind === 'primitive') return set.name
  return set.kind === 'array' ? 'object' : set.kind
}

function splitByAny(set: ValueSet, patterns: PatternTree[]): SplitValues {
  const fitting: ValueSet[] = []
  let failing = [set]
  for (const pattern of patterns) {
    const parts = split(failing, pattern)
    fitting.push(...parts.fitting)
    failing = parts.failing
  }
  return { fitting, failing }
}

function holds(set: PrimitiveSet, value: unknown): boolean {
  if (set.name !== typeof value || set.except.includes(value)) return false
  return typeof value !== 'string' || allowsPrefix(set, value)
}

/** Whether a set has strings that start with `text`, which is no shorter than its own prefix. */
function allowsPrefix({ prefix, exceptPrefixes }: PrimitiveSet, text: string): boolean {
  return text.startsWith(prefix) && !exceptPrefixes.some((each) => text.startsWith(each))
}

function splitByPrefix(set: ValueSet, prefix: string): SplitValues {
  if (set.kind === 'literal')
    return sorted(set, typeof set.value === 'string' && set.value.startsWith(prefix))
  if (set.kind !== 'primitive' || set.name !== 'string') return sorted(set, false)
  if (set.prefix.startsWith(prefix)) return sorted(set, true)
  if (!allowsPrefix(set, prefix)) return sorted(set, false)
  return {
    fitting: [{ ...set, prefix }],
    failing: [{ ...set, exceptPrefixes: [...set.exceptPrefixes, prefix] }],
  }
}

function splitByLiteral(set: ValueSet, value: unknown): SplitValues {
  if (set.kind === 'missing') return sorted(set, value === undefined)
  if (set.kind === 'literal') return sorted(set, isSame(set.value, value))
  if (set.kind !== 'primitive' || !holds(set, value)) return sorted(set, false)
  return {
    fitting: [{ kind: 'literal', value }],
    failing: [{ ...set, except: [...set.except, value] }],
  }
}

function splitByClass(set: ObjectSet, lineage: string[]): SplitValues {
  const [own = ''] = lineage
  if (set.classes.get(own)) return sorted(set, true)
  if (lineage.some((each) => set.classes.get(each) === false)) return sorted(set, false)
  const knowing = (classes: string[], isInstance: boolean): ObjectSet => ({
    ...set,
    classes: new Map([...set.classes, ...classes.map((each) => [each, isInstance] as const)]),
  })
  return { fitting: [knowing(lineage, true)], failing: [knowing([own], false)] }
}

/**
 * An object fails at its first field, or passes that and fails at its second, and so on. For
 * `{ a: true, b: true }` that leaves `{ a: false }` and `{ a: true, b: false }`.
 */
function splitByFields(set: ObjectSet, fields: [FieldKey, PatternTree][]): SplitValues {
  let passing = set
  let mayAllFail = false
  const failing: ValueSet[] = []
  for (const [key, pattern] of fields) {
    const values = valuesAt(passing, key)
    const parts = split(values, pattern)
    if (parts.fitting.length === 0) return sorted(set, false)
    if (parts.failing.length === 0) continue
    mayAllFail ||= values.every((each, at) => parts.failing[at] === each)
    failing.push(withField(passing, key, parts.failing))
    passing = withField(passing, key, parts.fitting)
  }
  return { fitting: [passing], failing: mayAllFail ? [set] : failing }
}

/** Each length that the pattern tells apart is split alone, and all greater ones together. */
function splitByElements(set: ObjectSet, pattern: ArrayPatternTree): SplitValues {
  const listed = pattern.first.length + pattern.last.length
  const longest = set.maxLength === Number.POSITIVE_INFINITY ? listed : set.maxLength
  const parts: SplitValues[] = []
  for (let length = set.minLength; length <= longest; length++)
    parts.push(splitOneLength(withLength(set, length), pattern))
  if (longest < set.maxLength)
    parts.push(splitLonger({ ...set, minLength: Math.max(set.minLength, longest + 1) }, pattern))

  const fitting = parts.flatMap((part) => part.fitting)
  if (fitting.length === 0) return sorted(set, false)
  return { fitting, failing: parts.flatMap((part) => part.failing) }
}

function splitOneLength(set: ObjectSet, { first, rest, last }: ArrayPatternTree): SplitValues {
  const spare = set.minLength - first.length - last.length
  if (spare < 0 || (spare > 0 && !rest)) return sorted(set, false)
  const middle = rest ? Array.from({ length: spare }, () => rest) : []
  return splitByPositions(
    set,
    [...first, ...middle, ...last].map((each, at) => [String(at), each]),
  )
}

function splitLonger(set: ObjectSet, { first, rest, last }: ArrayPatternTree): SplitValues {
  if (!rest) return sorted(set, false)
  const ends = splitByPositions(set, [
    ...first.map((each, at): [FieldKey, PatternTree] => [String(at), each]),
    ...last.map((each, at): [FieldKey, PatternTree] => [at - last.length, each]),
  ])
  // The type says of the last element only what it says of them all.
  const takesEveryElement = split(present(set.declared(-1)), rest).failing.length === 0
  return takesEveryElement ? ends : { fitting: ends.fitting, failing: [set] }
}

const present = (values: ValueSet[]): ValueSet[] => values.filter(({ kind }) => kind !== 'missing')

/** The length is known to be enough, so none of these elements is missing. */
function splitByPositions(set: ObjectSet, elements: [FieldKey, PatternTree][]): SplitValues {
  let filled = set
  for (const [key] of elements) filled = withField(filled, key, present(valuesAt(set, key)))
  return splitByFields(filled, elements)
}
