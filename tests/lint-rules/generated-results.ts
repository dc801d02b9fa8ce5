// Seeded results, each written twice: as a handler returns it, and as a function returns it directly.
// A result has the same line in both programs, so the compiler's errors can be held against the reports.
import fc from 'fast-check'
import { expect } from 'vitest'
import '../support/values.js'

const prelude = `import { match, type Variant, venum } from '@unions/core'
import { create, fold, map, matcher, oneOf, transform, when, whenPair, whenValue } from '@unions/helpers'
import { anything, cases, casesFor } from '@unions/pattern'
declare function some<T>(): T
type Order = { type: 'go' } | { type: 'stop' }
declare const order: Order
declare const flag: boolean
const Order = create<Order>()
`

// A shape has the `source` of its type, and can `write` a value of it, at times with a stray property.

const names = ['alpha', 'beta', 'gamma', 'delta']
const pick = (roll, choices) => choices[roll(choices.length)]
const plain = (source, value) => ({ source, write: () => value })

function objectShape(roll, depth, tag?) {
  const fields = names
    .filter((_, at) => at === 0 || roll(2) === 0)
    .map((name) => ({ name, optional: roll(3) === 0, shape: anyShape(roll, depth + 1) }))
  const declared = fields.map(
    ({ name, optional, shape }) => `${name}${optional ? '?' : ''}: ${shape.source}`,
  )
  const source = `{ ${[...(tag ? [tag] : []), `id: number`, ...declared].join('; ')} }`
  return {
    source,
    write(strays) {
      const isCopy = roll(3) === 0
      const parts = fields
        .filter(({ optional }) => !(optional || isCopy) || roll(2) === 0)
        .map(({ name, shape }) => `${name}: ${shape.write(strays)}`)
      if (!isCopy) parts.push('id: 1', ...(tag ? [tag] : []))
      if (strays.left > 0 && roll(3) === 0) {
        strays.left--
        parts.splice(roll(parts.length + 1), 0, pick(roll, strays.forms))
      }
      return `{ ${[...(isCopy ? [`...some<${source}>()`] : []), ...parts].join(', ')} }`
    },
  }
}

/** `own` is declared by one member of each union, so it is a stray only in some of the others. */
function unionShape(roll, depth, tags) {
  const members = tags.map((tag) => objectShape(roll, depth, tag))
  const sources = members.map(({ source }, at) => (at === 0 ? `${source} & { own?: 1 }` : source))
  return {
    source: `(${sources.join(' | ')})`,
    write: (strays) => pick(roll, members).write(strays),
  }
}

const around = (inner, type, value) => ({
  source: type(inner.source),
  write: (strays) => value(() => inner.write(strays)),
})

function holdingShape(roll, depth) {
  const inner = () => holdingShape(roll, depth + 1)
  const same = (write) => write()
  if (depth > 2) return objectShape(roll, depth)
  return pick(roll, [
    () => objectShape(roll, depth),
    () => objectShape(roll, depth),
    () => unionShape(roll, depth, ["kind: 'a'", "kind: 'b'", "kind: 'c'"]),
    () => unionShape(roll, depth, ['ok: true', 'ok: false']),
    () => unionShape(roll, depth, ["kind: 'a'", "kind: 'b'", undefined]),
    () => unionShape(roll, depth, [undefined, undefined]),
    () =>
      around(
        inner(),
        (type) => `(${type})[]`,
        (write) => `[${write()}, ${write()}]`,
      ),
    () =>
      around(
        inner(),
        (type) => `readonly (${type})[]`,
        (write) => `[...some<never[]>(), ${write()}]`,
      ),
    () =>
      around(
        inner(),
        (type) => `[number, ${type}]`,
        (write) => `[1, ${write()}]`,
      ),
    () =>
      around(
        inner(),
        (type) => `Record<string, ${type}>`,
        (write) => `{ key: ${write()} }`,
      ),
    () =>
      around(
        inner(),
        (type) => `(${type} | null)`,
        (write) => `flag ? ${write()} : null`,
      ),
    () =>
      around(
        inner(),
        (type) => `Record<string, ${type}>`,
        (write) => `{ [some<string>()]: ${write()} }`,
      ),
    () => around(inner(), (type) => `Readonly<${type}>`, same),
    () =>
      around(
        objectShape(roll, depth),
        (type) => pick(roll, ['unknown', 'object', `(${type} | {})`]),
        same,
      ),
  ])()
}

function anyShape(roll, depth) {
  return depth < 3 && roll(3) === 0
    ? holdingShape(roll, depth)
    : pick(roll, [plain('number', '1'), plain('string', "'text'"), plain("('x' | 'y')", "'x'")])
}

/** The ways to write a function that returns `$`, in a table and as an argument. */
const bodies = [
  '() => ($)',
  '() => { if (flag) throw 0; return ($) }',
  'function () { return ($) }',
]
const results = ['$', '$', 'flag ? some<Result>() : ($)', 'some<Result | undefined>() ?? ($)']

/** The ways to hand that function, `HANDLER`, to one of ours. `rest` stands for any other handler. */
const calls = [
  'when(order, { go: HANDLER, stop: rest })',
  "when(order, 'type', { go: rest, _: HANDLER })",
  "when(order, { ...oneOf(order, ['go', 'stop'], HANDLER) })",
  'when(order, { go: rest, stop: () => when(order, { _: HANDLER }) })',
  'whenValue(flag, { true: HANDLER, false: rest })',
  'whenPair(order, order, { go: { stop: HANDLER }, _: rest })',
  "match(some<Variant<'ok'>>(), { ok: HANDLER })",
  'fold(order, { go: HANDLER }, rest)',
  'fold(order, { go: rest }, HANDLER)',
  'Order.when(order, { go: HANDLER, stop: rest })',
  'Order.fold(order, { go: rest }, HANDLER)',
  'matcher<Order, Returned>({ go: HANDLER, stop: rest })(order)',
  "cases(order).returns<Returned>().on({ type: 'go' }, HANDLER).otherwise(rest)",
  'casesFor<Order>().returns<Returned>().on(anything, () => flag, rest).otherwise(HANDLER)(order)',
  'cases(order).returns<Returned>().on(anything, rest).exhaustive(HANDLER)',
]

function inHandler(roll) {
  const isAsync = roll(4) === 0
  const prefix = isAsync ? 'async ' : ''
  const call = pick(roll, calls)
    .replace('HANDLER', () => prefix + pick(roll, bodies))
    .replace('rest', `${prefix}() => some<Result>()`)
  const returned = isAsync ? 'Promise<Result>' : 'Result'
  const outer = isAsync && roll(2) === 0 ? 'async (): Returned => await' : '(): Returned =>'
  return [
    `${outer} ${call}`.replaceAll('Returned', returned),
    `${prefix}(): ${returned} => { return ($) }`,
  ]
}

const holder = "{ type: 'go'; held: Result } | { type: 'stop' }"
const replacing = (callee) => [
  `() => ${callee}(some<${holder}>(), { go: (go) => ({ ...go, held: $ }) })`,
  `(): ${holder} => ({ type: 'go', held: $ })`,
]
const variants = "Variant<'ok', Result> | Variant<'err', { stray: 1 }>"

/** Pairs of a function that uses ours, and one that returns the same directly. */
const otherForms = [
  ...['map', 'transform', `create<${holder}>().map`, `create<${holder}>().transform`].map(
    replacing,
  ),
  [`(): ${variants} => venum('ok', $)`, `(): ${variants} => ({ tag: 'ok', data: $ })`],
  ['(): { held: Result } => ({ held: when(order, { _() { return ($) } }) })', '(): Result => ($)'],
  ['(): ((order: Order) => Result) => matcher({ _: () => ($) })', '(): Result => ($)'],
]

/** Two programs. The function that holds a result has the same name and line in both. */
export function generatedResults(count) {
  const [handled, direct] = [[prelude], [prelude]]
  for (const numbers of fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), count)) {
    const roll = (below) => numbers.next().value % below
    const shape = holdingShape(roll, 0)
    const forms = ['stray: 1', 'own: 1', "'stray': 1", 'stray() {}', 'flag', '...{ stray: 1 }']
    const result = pick(roll, results).replace('$', () => shape.write({ left: 1, forms }))
    const pair = roll(3) === 0 ? pick(roll, otherForms) : inHandler(roll)
    for (const [at, lines] of [handled, direct].entries()) {
      const written = pair[at].replace('$', () => result)
      lines.push(
        `function result${lines.length}() { type Result = ${shape.source}; return ${written} }\n`,
      )
    }
  }
  return { handled: handled.join(''), direct: direct.join('') }
}

/** `compileErrors` gives the compiler's errors for a program, each after the text of its line. */
export function expectCompilersReports({ handled, direct }, reports, compileErrors) {
  const lines = handled.split('\n')
  const lineOf = (error) => lines.find((line) => line.startsWith(/^function \w+\(/.exec(error)[0]))
  const excessIn = (error) => /known properties, (?:and|but) '+(\w+)'/.exec(error)?.[1]
  const errors = compileErrors(direct)
  // Now and then the compiler widens a literal, and refuses a result for that.
  const refused = [...compileErrors(handled), ...errors.filter((error) => !excessIn(error))].map(
    lineOf,
  )
  expect(refused.length).toBeLessThan(lines.length / 20)

  const listed = (found) =>
    found.filter(([, line]) => !refused.includes(line)).map(([name, line]) => `${name} in ${line}`)
  const byRule = listed(
    reports.map(({ line, message }) => [message.split("'")[1], lines[line - 1]]),
  )
  const byCompiler = listed(errors.map((error) => [excessIn(error), lineOf(error)]))
  // In an array with a spread, the compiler may report one property twice.
  expect(byRule).toEqual([...new Set(byCompiler)])
  expect(reports.length).toBeGreaterThan(lines.length / 10)
}
