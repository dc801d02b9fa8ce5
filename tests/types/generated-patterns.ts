// Seeded patterns that are valid for some values.
import { modelFits } from '../support/pattern-model.js'
import { Box, typeOfValue } from './generated-types.js'

/**
 * A pattern that `value` fits, made from it. `peers` are other values that can stand in its place. If
 * it may be `unsure`, it can hold variables and predicates, whose types do not say what they fit.
 */
export function patternFor(value, peers, roll, unsure) {
  const from = (each, among = peers) => patternFor(each, among, roll, unsure)
  const peer = () => peers[roll(peers.length)]
  const choice = roll(unsure ? 12 : 14)
  if (choice === 0) return { kind: 'anything' }
  if (choice === 1) return { kind: 'anyOf', of: [value, peer()].map((each) => from(each)) }
  if (choice === 2) return { kind: 'allOf', of: [value, value].map((each) => from(each)) }
  if (choice === 3 && value !== null) return { kind: 'typeOf', name: typeof value }
  if (choice === 4) {
    const other = from(peer())
    if (!modelFits(value, other)) return { kind: 'not', of: [other] }
  }
  if (choice === 5 && unsure)
    return {
      kind: 'written',
      source: '(_: unknown) => some<boolean>()',
      fits: (each) => each === value,
    }
  if (choice === 6 && typeof value === 'string')
    return { kind: 'startsWith', prefix: value.slice(0, roll(3)) }
  if (!(value instanceof Object)) {
    // A variable of the value's own type, such as an enum member, or of a wider one.
    const held = unsure && choice > 7 ? [value, peer()] : choice === 7 ? [value] : []
    if (held.length === 0 || held.some((each) => each instanceof Object || each === undefined))
      return { kind: 'literal', value }
    const source = `some<${held.map(typeOfValue).join(' | ')}>()`
    return { kind: 'written', source, fits: (each) => each === value }
  }
  if (value instanceof Box && choice > 9)
    return { kind: 'written', source: 'instanceOf(Box)', fits: (each) => each instanceof Box }

  const kin = peers.filter(
    (each) => each instanceof Object && Array.isArray(each) === Array.isArray(value),
  )
  const at = (key) =>
    from(
      value[key],
      kin.filter((each) => key in each).map((each) => each[key]),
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
export function armsFor(values, roll, unsure) {
  const arms = []
  for (let left = values; left.length > 0; ) {
    const pattern = patternFor(left[roll(left.length)], values, roll, unsure)
    arms.push({ pattern, reaching: left.filter((value) => modelFits(value, pattern)) })
    left = left.filter((value) => !modelFits(value, pattern))
  }
  const dropped = Math.min(Math.max(roll(4) - 1, 0), arms.length - 1)
  return { arms: arms.slice(0, arms.length - dropped), covered: dropped === 0 }
}

/** Six arms that each double the parts of twelve flags, then more: until no value is left, or nearly. */
export function flagArmsFor({ values, around }, roll) {
  const arms = []
  let left = values
  while (left.length > 0) {
    const isDoubling = arms.length < 6
    const places = isDoubling ? [arms.length, arms.length + 6] : [roll(4), roll(6), roll(12)]
    const fields = places.map((n) => [`f${n}`, { kind: 'literal', value: roll(2) === 0 }])
    const pattern = around({ kind: 'object', fields: Object.fromEntries(fields) })
    const reaching = left.filter((value) => modelFits(value, pattern))
    if (reaching.length === left.length && roll(2) === 0) break
    if (reaching.length > 0) arms.push({ pattern, reaching })
    left = left.filter((value) => !modelFits(value, pattern))
  }
  return { arms, left }
}
