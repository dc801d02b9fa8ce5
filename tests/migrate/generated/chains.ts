// Generates functions that each hold one call of ts-pattern.
import fc from 'fast-check'
import { source, types } from './values.js'

const oneOf = (...choices) =>
  fc.oneof(...choices.map((each) => (typeof each === 'string' ? fc.constant(each) : each)))

/** Marks a place that may select. A selection is not allowed in every place, so it is filled in last. */
const slot = '§'

function plainPattern(type, maySelect) {
  const within = (part) => patternFor(part, maySelect)
  if (type.kind === 'literals') return oneOf(...type.values.map(source))
  if (type.kind === 'union') return oneOf(...type.members.map((it) => plainPattern(it, maySelect)))
  if (type.kind === 'string')
    return oneOf(
      "'a'",
      "''",
      'P.string',
      "P.string.startsWith('a')",
      "P.string.minLength(2).startsWith('a')",
      'P.string.regex(/b/g)',
      'P.string.regex(/b/)',
      'P.string.regex(/^[anu]/)',
      "P.string.includes('b')",
      'P.string.maxLength(1)',
    )
  if (type.kind === 'number')
    return oneOf('0', '1', 'zero', 'P.number', 'P.number.gt(0).int()', 'P.number.between(0, 1)')
  if (type.kind === 'unknown')
    return oneOf("{ name: 'a' }", '{ size: 1 }', 'sized', 'P.array()', 'P.nullish', '0', '[]')
  if (type.kind === 'tuple')
    return fc.tuple(...type.parts.map(within)).map((parts) => `[${parts.join(', ')}]`)
  if (type.kind === 'array')
    return within(type.of).chain((each) =>
      oneOf('[]', `[${each}]`, `P.array(${each})`, `[${each}, ...P.array()]`),
    )
  const fields = Object.entries(type.fields).map(([key, field]) =>
    (field.isOptional ? oneOf(within(field), absentPattern(field)) : within(field)).map(
      (pattern) => `${key}: ${pattern}`,
    ),
  )
  return fc
    .tuple(...fields)
    .chain((all) => fc.subarray(all, { minLength: 1 }))
    .map((some) => `{ ${some.join(', ')} }`)
}

const absentPattern = (type) =>
  oneOf(
    'undefined',
    'P.nullish',
    'P.nonNullable',
    'P.not(undefined)',
    plainPattern(type, false).map((each) => `P.optional(${each})`),
    plainPattern(type, false).map((each) => `P.union(undefined, ${each})`),
  )

function patternFor(type, maySelect) {
  const plain = plainPattern(type, maySelect)
  const fixed = plainPattern(type, false)
  return oneOf(
    plain,
    plain,
    plain,
    maySelect ? oneOf(`P.select(${slot})`, `P._.select(${slot})`) : plain,
    oneOf(
      'P._',
      'P.when((each) => Boolean(each))',
      fixed.map((each) => `P.not(${each})`),
      fc.tuple(fixed, fixed).map((both) => `P.union(${both.join(', ')})`),
    ),
  )
}

const handlers = [
  (name) => `() => [${name}]`,
  (name) => `(first) => [${name}, first]`,
  (name) => `(first, whole) => [${name}, first, whole]`,
  (name) => `(_, whole) => [${name}, whole]`,
  () => 'both',
  () => 'optional',
  () => 'rest',
]
// Making a handler with `noting` has an effect and so has calling it, so their order shows.
const fallback = oneOf("(rest) => ['rest', rest]", 'optional', 'rest', 'noting(-1)')

const armFor = (type) =>
  fc
    .record({
      pattern: patternFor(type, true),
      other: fc.option(patternFor(type, false), { freq: 2 }),
      handler: fc.constantFrom(...handlers),
      hasTest: fc.boolean(),
    })
    .map(({ pattern, other, handler, hasTest }) => (name) => {
      const [start, ...rest] = pattern.split(slot)
      if (rest.length === 0 && other) return `.with(${pattern}, ${other}, (all) => [${name}, all])`
      const test = hasTest && rest.length === 0 ? `() => note(${name}) % 2 === 0, ` : ''
      if (rest.length < 2) return `.with(${start}${rest.join('')}, ${test}${handler(name)})`
      const named = start + rest.map((part, at) => `'part${at}'${part}`).join('')
      return `.with(${named}, ${hasTest ? `({ part1, part0: it }) => [it, part1]` : handler(name)})`
    })

const nestedChain = (type) =>
  fc
    .tuple(
      fc.array(armFor(type), { minLength: 1, maxLength: 3 }),
      oneOf(
        fallback.map((each) => `.otherwise(${each})`),
        '.run()',
      ),
    )
    .map(([arms, ending]) => `match(value)${arms.map((arm, at) => arm(at)).join('')}${ending}`)

/** The chains that may become `when` or `whenValue`. */
function tagChain(type) {
  const objects = (type.members ?? []).filter(({ kind }) => kind === 'object')
  const tags =
    type.values?.map(source) ??
    objects.map(({ fields }) => {
      const [[key, { values }]] = Object.entries(fields)
      return `{ ${key}: ${source(values[0])} }`
    })
  if (tags.length === 0) return nestedChain(type)
  return fc
    .record({
      order: fc.shuffledSubarray(tags, { minLength: tags.length }),
      handler: fc.constantFrom(...handlers),
      otherwise: fallback,
      sharesFirst: fc.boolean(),
      hasFallback: fc.boolean(),
    })
    .map(({ order, handler, otherwise, sharesFirst, hasFallback }) => {
      const groups = sharesFirst ? [order.slice(0, 2).join(', '), ...order.slice(2)] : order
      const arms = groups.map((group, at) => `.with(${group}, ${handler(at)})`)
      return hasFallback && arms.length > 1
        ? `match(value)${arms.slice(0, -1).join('')}.otherwise(${otherwise})`
        : `match(value)${arms.join('')}.exhaustive()`
    })
}

export const preamble = `import { isMatching, match, P } from 'ts-pattern'
const zero: number = 0
const sized = { size: P.number }
export const command = Object.assign(() => {}, { shortcut: 'a', rank: 1 })
const view: { draw: (first: unknown) => unknown } = {
  draw(...all: unknown[]) { return [typeof this, ...all] },
}
const narrowed: (first: unknown) => unknown = (...all: unknown[]) => all
let current = (first: unknown, _whole: unknown) => ['old', first]
const swap = () => ((current = (first) => ['new', first]), true)
export const reset = () => (current = (first) => ['old', first])
const raise = (command: Command) => (command.rank += 1) > 0
const both = (first: unknown, whole: unknown) => ['both', first, whole]
const optional = (first: unknown, second: unknown = 'default') => ['optional', first, second]
const rest = (...all: unknown[]) => ['rest', ...all]
const noting = (step: number) => (note(step), () => ['noting', note(step + 100)])`

/** Calls that are easy to convert wrongly. Each must do the same afterwards, converted or left. */
export const traps = fc
  .tuple(
    oneOf(
      '{ rank: P.number }',
      '{ rank: P.select() }',
      '{ rank: P.select(P.when(swap)) }',
      '{ rank: P.select() }, raise',
      "{ rank: P.select('it'), shortcut: P.select('it') }",
      "{ ...{ rank: P.select('it') }, ...{ rank: P.number } }",
      'P.intersection({ rank: P.select() }, P.when(raise))',
    ),
    oneOf('(first) => first', 'both', 'view.draw', 'narrowed', 'current', 'noting(0)'),
    oneOf('', ".with({ rank: note(1) }, () => 'later')"),
  )
  .map(([pattern, handler, later]) => ({
    typeName: 'Command',
    body: `return match(value).with(${pattern}, ${handler})${later}.otherwise(() => 'none')`,
  }))

// The types that can have a table come up more often, as most chains become `cases`.
const typeNames = [...Object.keys(types), 'Item', 'Inner', 'Item', 'Inner', 'Size', 'Code']

export const generated = fc.constantFrom(...typeNames).chain((typeName) => {
  const type = types[typeName]
  const check = plainPattern(type, false).map((pattern) => `isMatching(${pattern})(value)`)
  return oneOf(nestedChain(type), nestedChain(type), tagChain(type), tagChain(type), check).map(
    (call) => ({
      typeName,
      body: `return ${call}`,
    }),
  )
})

/** The same, without what version 5 added. */
export const version4 = {
  preamble,
  traps,
  generated: generated.filter(
    ({ body }) =>
      !/P\.\w+\.|\.\.\.P|P\.array\(\)|nonNullable/.test(body) && body.split('noting').length < 3,
  ),
  packages: { 'ts-pattern': 'tests/node_modules/ts-pattern-4' },
}
