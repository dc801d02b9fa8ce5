// The types that the generated programs match on, and values for them: valid ones, and odd ones.
import fc from 'fast-check'

const literals = (...values) => ({ kind: 'literals', values })
const object = (fields) => ({ kind: 'object', fields })
const union = (...members) => ({ kind: 'union', members })
const optional = (type) => ({ ...type, isOptional: true })
const [text, number, unknown] = ['string', 'number', 'unknown'].map((kind) => ({ kind }))

const inner = union(
  object({ kind: literals('x'), value: union(text, number) }),
  object({ kind: literals('y'), note: optional(union(text, literals(null))) }),
)
const item = union(
  object({ type: literals('a'), count: number, label: optional(text) }),
  object({ type: literals('b'), inner: union(inner, literals(null)) }),
  object({ type: literals('two words'), list: { kind: 'array', of: number } }),
  object({ type: literals('constructor'), extra: unknown }),
)

export const types = {
  Item: item,
  MaybeItem: union(item, literals(null, undefined)),
  Inner: inner,
  Size: literals('small', 'large', 'toString'),
  MaybeSize: literals('small', 'large', null, undefined),
  Code: literals(0, 1, 404),
  Count: number,
  Text: text,
  Named: object({ name: text }),
  Command: object({ shortcut: text, rank: number }),
  List: { kind: 'array', of: number },
  Unknown: unknown,
  Pair: { kind: 'tuple', parts: [literals(true, false), union(inner, literals(undefined))] },
}

export const source = (value) => (typeof value === 'string' ? `'${value}'` : String(value))

export function typeText(type) {
  if (type.kind === 'literals') return type.values.map(source).join(' | ')
  if (type.kind === 'union') return type.members.map(typeText).join(' | ')
  if (type.kind === 'array') return `${typeText(type.of)}[]`
  if (type.kind === 'tuple') return `[${type.parts.map(typeText).join(', ')}]`
  if (type.kind !== 'object') return type.kind
  const fields = Object.entries(type.fields).map(
    ([key, field]) => `${key}${field.isOptional ? '?' : ''}: ${typeText(field)}`,
  )
  return `{ ${fields.join('; ')} }`
}

export const declarations = Object.entries(types)
  .map(([name, type]) => `type ${name} = ${typeText(type)}`)
  .join('\n')

const mostly = (usual, ...odd) =>
  fc.oneof({ weight: 5, arbitrary: usual }, { weight: 1, arbitrary: fc.constantFrom(...odd) })

class Backwards extends Array {
  *[Symbol.iterator]() {
    for (let at = this.length - 1; at >= 0; at--) yield this[at]
  }
}

const maybeBackwards = (lists) =>
  fc.oneof(
    lists,
    lists.map((list) => Backwards.from(list)),
  )

const asFunction = (fields) =>
  Object.defineProperties(() => {}, Object.getOwnPropertyDescriptors(fields))

/** Any key may be missing, any tag unknown, and any object `null` or `undefined`. */
export function valueFor(type) {
  if (type.kind === 'string')
    return mostly(fc.constantFrom('', 'a', 'ab', 'ba', 'constructor'), null, undefined)
  if (type.kind === 'number')
    return mostly(fc.constantFrom(0, 1, -1, 1.5, 404, Number.NaN), null, undefined)
  if (type.kind === 'unknown')
    return fc.constantFrom(
      0,
      'a',
      null,
      undefined,
      [],
      { name: 'a' },
      { size: 1 },
      function a() {},
      Object.assign(() => {}, { size: 1 }),
    )
  if (type.kind === 'union') return fc.oneof(...type.members.map(valueFor))
  if (type.kind === 'array') return maybeBackwards(fc.array(valueFor(type.of), { maxLength: 3 }))
  if (type.kind === 'tuple') return maybeBackwards(fc.tuple(...type.parts.map(valueFor)))
  if (type.kind === 'literals') {
    const strangers = { string: ['new', '_', '__proto__', 'valueOf'], number: [7] }
    const odd = strangers[typeof type.values[0]] ?? []
    return mostly(fc.constantFrom(...type.values), ...odd, null, undefined)
  }
  const missing = Symbol()
  const entries = Object.entries(type.fields).map(([key, field]) =>
    mostly(valueFor(field), missing, undefined).map((value) => [key, value]),
  )
  const whole = fc
    .tuple(...entries)
    .map((all) => Object.fromEntries(all.filter(([, value]) => value !== missing)))
  // Every function has a name, and the preamble makes one with the fields of a command.
  const mayBeFunction = type === types.Named || type === types.Command
  return mostly(mayBeFunction ? fc.oneof(whole, whole.map(asFunction)) : whole, null, undefined)
}

/** What only an `.otherwise` is promised: values of another type that have the same name. */
export const lookalikesFor = (type) =>
  (type.values ?? (type.kind === 'number' ? [0, 1] : [])).flatMap((value) => [
    String(value),
    [value],
  ])
