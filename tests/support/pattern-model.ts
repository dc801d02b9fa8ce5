// Patterns as plain descriptions, with a naive reading of them that shares no code with the package.
import fc from 'fast-check'
import './values.js'

export const literal = (value) => (value === undefined ? 'undefined' : JSON.stringify(value))

export function valueSource(value) {
  if (Array.isArray(value)) return `[${value.map(valueSource)}]`
  if (!(value instanceof Object)) return literal(value)
  return `{ ${Object.entries(value).map(([key, each]) => `${key}: ${valueSource(each)}`)} }`
}

/** The source text of a pattern. */
export function sourceOf(pattern) {
  const list = (patterns) => patterns.map(sourceOf).join(', ')
  switch (pattern.kind) {
    case 'literal':
      return literal(pattern.value)
    case 'written':
      return pattern.source
    case 'anything':
      return 'anything'
    case 'typeOf':
      return `typeOf('${pattern.name}')`
    case 'startsWith':
      return `startsWith(${literal(pattern.prefix)})`
    case 'object':
      return `{ ${Object.entries(pattern.fields).map(([key, each]) => `${key}: ${sourceOf(each)}`)} }`
    case 'tuple':
      return `[${list(pattern.of)}]`
    case 'rest':
      return `...arrayOf(${list(pattern.of)})`
    default:
      return `${pattern.kind}(${list(pattern.of)})`
  }
}

const takesMissing = (pattern) =>
  pattern.kind === 'anyOf'
    ? pattern.of.some(takesMissing)
    : pattern.kind === 'literal' && pattern.value === undefined

function listFits(values, [first, ...others]) {
  if (!first) return values.length === 0
  const [head, ...tail] = values
  if (first.kind !== 'rest')
    return values.length > 0 && modelFits(head, first) && listFits(tail, others)
  return (
    listFits(values, others) ||
    (values.length > 0 && modelFits(head, first.of[0]) && listFits(tail, [first, ...others]))
  )
}

export function modelFits(value, pattern) {
  const fits = (each) => modelFits(value, each)
  switch (pattern.kind) {
    case 'literal':
      return value === pattern.value
    case 'written':
      return pattern.fits(value)
    case 'anything':
      return true
    case 'typeOf':
      return value !== null && typeof value === pattern.name
    case 'startsWith':
      return typeof value === 'string' && value.slice(0, pattern.prefix.length) === pattern.prefix
    case 'anyOf':
      return pattern.of.some(fits)
    case 'allOf':
      return pattern.of.every(fits)
    case 'not':
      return !fits(pattern.of[0])
    case 'arrayOf':
      return Array.isArray(value) && value.every((element) => modelFits(element, pattern.of[0]))
    case 'tuple':
      return Array.isArray(value) && listFits(value, pattern.of)
    default:
      return (
        value instanceof Object &&
        Object.entries(pattern.fields).every(([key, each]) =>
          key in value ? modelFits(value[key], each) : takesMissing(each),
        )
      )
  }
}

const primitive = fc.constantFrom('a', 0, true, null, undefined)
const fields = (of) => fc.dictionary(fc.constantFrom('x', 'y'), of, { noNullPrototype: true })
const node = (kind, of) => fc.record({ kind: fc.constantFrom(...kind), of })

export const { anyValue, anyPattern } = fc.letrec((tie) => {
  const [value, pattern] = [tie('anyValue'), tie('anyPattern')]
  const few = fc.array(pattern, { maxLength: 2 })
  return {
    anyValue: fc.oneof(
      { maxDepth: 2 },
      primitive,
      fields(value),
      fc.array(value, { maxLength: 3 }),
    ),
    anyPattern: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        primitive.map((value) => ({ kind: 'literal', value })),
        fc.constant({ kind: 'anything' }),
        fc.constantFrom('string', 'object', 'undefined').map((name) => ({ kind: 'typeOf', name })),
        fc.constantFrom('', 'a', 'ab', '0').map((prefix) => ({ kind: 'startsWith', prefix })),
      ),
      fields(pattern).map((fields) => ({ kind: 'object', fields })),
      node(['anyOf', 'allOf', 'tuple'], few),
      node(['not', 'arrayOf'], fc.tuple(pattern)),
      node(
        ['tuple'],
        fc.tuple(few, node(['rest'], fc.tuple(pattern)), few).map((parts) => parts.flat()),
      ),
    ),
  }
})

/** So few shapes that neighbouring arms often begin alike, and that values often come close to them. */
const alike = (leaf, object, tuple) =>
  fc.letrec((tie) => ({
    shape: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 0).map(leaf),
      fc
        .dictionary(fc.constantFrom('x', 'y', '0'), tie('shape'), {
          minKeys: 1,
          noNullPrototype: true,
        })
        .map(object),
      fc.array(tie('shape'), { minLength: 1, maxLength: 2 }).map(tuple),
    ),
  })).shape
const itself = (value) => value
export const alikeValue = alike(itself, itself, itself)
export const alikePattern = alike(
  (value) => ({ kind: 'literal', value }),
  (fields) => ({ kind: 'object', fields }),
  (of) => ({ kind: 'tuple', of }),
)
