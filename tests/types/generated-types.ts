// Seeded types, each with all its values. One that is `open` has too many, and lists a few.
import fc from 'fast-check'
import { literal } from '../support/pattern-model.js'

const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((some) => list.map((each) => [...some, each])), [[]])
const absent = Symbol()

/** What the generated types refer to. */
export const declarations = `
enum Color { Red = 'red', Blue = 'blue' }
enum Level { Low = 7, High = 8 }
type Unit<Name> = Name & { brand: 'unit' }
declare class Box<Held> { private secret: 1; constructor(held: Held); readonly held: Held }
interface Rows<Row> extends Array<Row> { count: number }
`
export class Box {
  constructor(held) {
    this.held = held
  }
}
const namedTypes = new Map([
  ['red', 'Color.Red'],
  ['blue', 'Color.Blue'],
  [7, 'Level.Low'],
  [8, 'Level.High'],
  ['kg', "Unit<'kg'>"],
  ['lb', "Unit<'lb'>"],
])

/** The narrowest type of a value. */
export function typeOfValue(value) {
  if (!(value instanceof Object)) return namedTypes.get(value) ?? literal(value)
  if (value instanceof Box) return `Box<${typeOfValue(value.held)}>`
  if (Array.isArray(value))
    return `[${value.map(typeOfValue)}]${value.rowsOf ? ` & Rows<${value.rowsOf}>` : ''}`
  return `{ ${Object.entries(value).map(([key, each]) => `${key}: ${typeOfValue(each)}`)} }`
}

/** A type is its source text and its values. `exact` is `exactOptionalPropertyTypes`. */
function objectOf(fields, exact) {
  const entries = fields.map(([key, optional, { values }]) =>
    [...values, ...(optional ? [absent, ...(exact ? [] : [undefined])] : [])].map((value) => [
      key,
      value,
    ]),
  )
  return {
    source: `{ ${fields.map(([key, optional, type]) => `${key}${optional ? '?' : ''}: ${type.source}`).join('; ')} }`,
    values: product(entries).map((each) =>
      Object.fromEntries(each.filter(([, value]) => value !== absent)),
    ),
    open: fields.some(([, , type]) => type.open),
  }
}
const unitOf = (value) => ({ source: typeOfValue(value), values: [value] })
const unionOf = (types) => ({
  source: `(${types.map(({ source }) => source).join(' | ')})`,
  values: types.flatMap(({ values }) => values),
  open: types.some(({ open }) => open),
})
const tupleOf = (types) => ({
  source: `[${types.map(({ source }) => source)}]`,
  values: product(types.map(({ values }) => values)),
  open: types.some(({ open }) => open),
})
const boxOf = ({ source, values, open }) => ({
  source: `Box<${source}>`,
  values: values.map((value) => new Box(value)),
  open,
})
const recordOf = ({ source, values }, [keys, key]) => ({
  source: `Record<${keys}, ${source}>`,
  values: [{}, ...values.map((value) => ({ [key]: value }))],
  open: true,
})
const rowsOf = ({ source, values }) => ({
  source: `Rows<${source}>`,
  values: [[], ...values.map((value) => [value]), [values[0], values.at(-1)]].map((rows) =>
    Object.assign(rows, { rowsOf: source }),
  ),
  open: true,
})
const orNull = (type) => unionOf([type, unitOf(null)])

export function generatedType(exact) {
  const { type } = fc.letrec((tie) => {
    const fields = fc.uniqueArray(
      fc.tuple(
        fc.constantFrom('x', 'y', 'z'),
        fc.nat(3).map((n) => n === 0),
        tie('type'),
      ),
      {
        minLength: 1,
        maxLength: 2,
        selector: ([key]) => key,
      },
    )
    const tuple = fc.array(tie('type'), { minLength: 1, maxLength: 3 }).map(tupleOf)
    return {
      type: fc.oneof(
        { maxDepth: 2 },
        fc
          .uniqueArray(
            fc.constantFrom('a', 'b', 0, 1, true, false, null, undefined, ...namedTypes.keys()),
            {
              minLength: 1,
              maxLength: 3,
            },
          )
          .map((values) => unionOf(values.map(unitOf))),
        fc
          .tuple(fields, fc.constantFrom([], [null], ['a']))
          .map(([each, others]) => unionOf([objectOf(each, exact), ...others.map(unitOf)])),
        fc
          .array(fields, { minLength: 2, maxLength: 3 })
          .map((members) =>
            unionOf(
              members.map((each, n) =>
                objectOf([['kind', false, unitOf(`k${n}`)], ...each], exact),
              ),
            ),
          ),
        fc.array(tuple, { minLength: 1, maxLength: 2 }).map(unionOf),
        tie('type').map(boxOf).map(orNull),
        fc
          .tuple(
            tie('type'),
            fc.constantFrom(['string', 'x'], ['number', 0], ['Uppercase<string>', 'X']),
          )
          .map(([held, keys]) => orNull(recordOf(held, keys))),
        // Inside an intersection, the compiler does not take an object for a record.
        tie('type')
          .filter(({ source }) => !source.includes('Record<'))
          .map(rowsOf)
          .map(orNull),
      ),
    }
  })
  return type.filter(({ values }) => values.length > 2 && values.length <= 40)
}

const flags = objectOf(
  Array.from({ length: 12 }, (_, n) => [`f${n}`, false, unionOf([true, false].map(unitOf))]),
)

/** Twelve flags, alone or inside something. `around` puts a pattern for them in the same place. */
export const generatedFlags = fc.constantFrom(
  { ...flags, around: (pattern) => pattern },
  { ...tupleOf([flags]), around: (pattern) => ({ kind: 'tuple', of: [pattern] }) },
  { ...objectOf([['x', false, flags]]), around: (x) => ({ kind: 'object', fields: { x } }) },
)
