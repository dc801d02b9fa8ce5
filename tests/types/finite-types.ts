// Seeded finite types, each with all its values, and patterns that are valid for them.
import fc from 'fast-check'
import { literal, modelFits } from '../support/pattern-model.js'

const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((some) => list.map((each) => [...some, each])), [[]])
const absent = Symbol()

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
  }
}
const unitOf = (value) => ({ source: literal(value), values: [value] })
const unionOf = (types) => ({
  source: `(${types.map(({ source }) => source).join(' | ')})`,
  values: types.flatMap(({ values }) => values),
})
const tupleOf = (types) => ({
  source: `[${types.map(({ source }) => source)}]`,
  values: product(types.map(({ values }) => values)),
})

export function finiteType(exact) {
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
          .uniqueArray(fc.constantFrom('a', 'b', 0, 1, true, false, null, undefined), {
            minLength: 1,
            maxLength: 3,
          })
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
      ),
    }
  })
  return type.filter(({ values }) => values.length > 2 && values.length <= 40)
}

/** A pattern that `value` fits, made from it. `peers` are other values that can stand in its place. */
function patternFor(value, peers, roll) {
  const peer = () => peers[roll(peers.length)]
  const choice = roll(14)
  if (choice === 0) return { kind: 'anything' }
  if (choice === 1)
    return { kind: 'anyOf', of: [value, peer()].map((each) => patternFor(each, peers, roll)) }
  if (choice === 2)
    return { kind: 'allOf', of: [value, value].map((each) => patternFor(each, peers, roll)) }
  if (choice === 3 && value !== null) return { kind: 'typeOf', name: typeof value }
  if (choice === 4) {
    const other = patternFor(peer(), peers, roll)
    if (!modelFits(value, other)) return { kind: 'not', of: [other] }
  }
  if (!(value instanceof Object)) return { kind: 'literal', value }

  const kin = peers.filter(
    (each) => each instanceof Object && Array.isArray(each) === Array.isArray(value),
  )
  const at = (key) =>
    patternFor(
      value[key],
      kin.filter((each) => key in each).map((each) => each[key]),
      roll,
    )
  if (Array.isArray(value)) {
    const of = [...value.keys()].map(at)
    if (roll(5) === 0) of.splice(roll(of.length), 1, { kind: 'rest', of: [{ kind: 'anything' }] })
    return { kind: 'tuple', of }
  }
  const keys = [...new Set(kin.flatMap(Object.keys))].filter(
    (key) => roll(key in value ? 4 : 2) > 0,
  )
  return {
    kind: 'object',
    fields: Object.fromEntries(
      keys.map((key) => [key, key in value ? at(key) : { kind: 'literal' }]),
    ),
  }
}

/** Arms for `values`: until none is left, or one or two arms short of that. */
export function armsFor(values, roll) {
  const arms = []
  for (let left = values; left.length > 0; ) {
    const pattern = patternFor(left[roll(left.length)], values, roll)
    arms.push({ pattern, reaching: left.filter((value) => modelFits(value, pattern)) })
    left = left.filter((value) => !modelFits(value, pattern))
  }
  const dropped = Math.min(Math.max(roll(4) - 1, 0), arms.length - 1)
  return { arms: arms.slice(0, arms.length - dropped), covered: dropped === 0 }
}
