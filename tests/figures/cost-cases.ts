// Programs whose type instantiations are held to a budget.
const imports = `
import { count, exclude, filter, filterBy, partition, split } from '@unions/array'
import { match, type Venum, venum } from '@unions/core'
import { assertIs, guard, is } from '@unions/guards'
import { create, listTags, oneOf, steps, when, whenValue } from '@unions/helpers'
`
export const range = (size: number) => Array.from({ length: size }, (_, i) => i)
const join = (size: number, write: (i: number) => string, between = '\n') =>
  range(size).map(write).join(between)

const members = (size: number) => join(size, (i) => `{ type: 't${i}'; v${i}: number }`, ' | ')
const flat = (size: number) => `${imports}type U = ${members(size)}\ndeclare const u: U, us: U[]\n`
const wrapped = (size: number) =>
  `${imports}declare const u: ${join(size, (i) => `{ tag: 't${i}'; data: { v${i}: number } }`, ' | ')}\n`
const declared = (size: number) =>
  `${imports}declare const u: Venum<{ ${join(size, (i) => `t${i}: { v${i}: number }`, '; ')} }>\n`
const bare = (size: number) => `${imports}type U = ${join(size, (i) => `'t${i}'`, ' | ')}\n`

const table = (size: number) => `{ ${join(size, (i) => `t${i}: (x) => x.v${i}`, ', ')} }`
const arms = (tags: number[]) => tags.map((i) => `case 't${i}': return u.v${i}`).join('; ')
const when = (size: number) => `${flat(size)}when(u, ${table(size)})`

/** Functions of `u`, whose bodies name different tags from one to the next. */
const calls =
  (count: number, body: (a: number, b: number) => string, prelude = flat) =>
  (size: number) =>
    prelude(size) +
    join(count, (i) => {
      const a = i % size
      return `export function f${i}(u: U) { ${body(a, (a + 1 + Math.floor(i / size)) % size)} }`
    })
const sameCalls = (body: string) => calls(2000, () => body)

export const exhaustiveCalls = sameCalls(`return when(u, ${table(10)})`)

/** The same program, with the simplest type that an exhaustive `when` can have. */
const withMappedType = (source: (size: number) => string) => (size: number) =>
  source(size).replace(
    imports,
    `export declare function when<U extends { type: string }, R>(
      value: U,
      handlers: { [K in U['type']]: (x: Extract<U, { type: K }>) => R },
    ): R\n`,
  )

const dispatch = { 100: 7_700, 1000: 43_500 }
const onArray = (name: string, call: string, budgets: Record<number, number>) => ({
  name,
  source: (size: number) => flat(size) + call,
  budgets,
})
const manyCalls = (name: string, body: (a: number, b: number) => string, budget: number) => ({
  name: `500 ${name} calls`,
  source: calls(500, body),
  budgets: { 1000: budget },
})

/**
 * Each has a budget by the number of variants. `byHand` is the same program without the library, and
 * `mappedType` with a minimal one.
 */
export const costCases = [
  { name: '`when`', source: when, budgets: dispatch },
  {
    name: '`when`, union declared inline',
    source: (size: number) =>
      `${imports}declare const u: ${members(size)}\nwhen(u, ${table(size)})`,
    byHand: (size: number) =>
      `export function f(u: ${members(size)}) { switch (u.type) { ${arms(range(size))} } }`,
    budgets: { 1000: 52_500 },
  },
  {
    name: '`when`, number tags',
    source: (size: number) => when(size).replace(/'t(\d+)'|\bt(\d+)/g, '$1$2'),
    budgets: dispatch,
  },
  {
    name: '`whenValue`',
    source: (size: number) =>
      `${bare(size)}declare const u: U\nwhenValue(u, { ${join(size, (i) => `t${i}: (x) => x.length`, ', ')} })`,
    budgets: dispatch,
  },
  {
    name: '`match`',
    source: (size: number) => `${wrapped(size)}match(u, ${table(size)})`,
    budgets: { 100: 9_500, 1000: 53_500 },
  },
  {
    name: '`match`, and declaring its `Venum`',
    source: (size: number) => `${declared(size)}match(u, ${table(size)})`,
    budgets: { 100: 10_300, 1000: 61_000 },
  },
  {
    name: '200 exhaustive `when` calls',
    source: (size: number) => flat(size) + `when(u, ${table(size)})\n`.repeat(200),
    budgets: { 10: 64_500, 100: 285_000 },
  },
  {
    name: '2,000 exhaustive `when` calls',
    source: exhaustiveCalls,
    mappedType: withMappedType(exhaustiveCalls),
    byHand: sameCalls(`switch (u.type) { ${arms(range(10))} }`),
    budgets: { 10: 607_000 },
  },
  {
    name: '500 `when` calls with two handlers and `_`',
    source: calls(
      500,
      (a, b) => `return when(u, { t${a}: (x) => x.v${a}, t${b}: (x) => x.v${b}, _: () => 0 })`,
    ),
    byHand: calls(500, (a, b) => `switch (u.type) { ${arms([a, b])}; default: return 0 }`),
    budgets: { 100: 327_000 },
  },
  {
    name: '500 `whenValue` calls with two handlers and `_`',
    source: calls(
      500,
      (a, b) => `return whenValue(u, { t${a}: () => 1, t${b}: () => 2, _: () => 0 })`,
      bare,
    ),
    budgets: { 1000: 230_000 },
  },
  {
    name: '2,000 `is` calls',
    source: calls(2000, (a) => `return is(u, 't${a}') ? u.v${a} : 0`),
    byHand: calls(2000, (a) => `return u.type === 't${a}' ? u.v${a} : 0`),
    budgets: { 1000: 252_000 },
  },
  manyCalls('`guard`', (a) => `return us.find(guard('t${a}'))?.v${a}`, 146_000),
  manyCalls('`assertIs`', (a) => `assertIs(u, 't${a}'); return u.v${a}`, 85_000),
  {
    ...manyCalls('`isX`', (a) => `return U.isT${a}(u) ? u.v${a} : 0`, 135_000),
    source: calls(
      500,
      (a) => `return U.isT${a}(u) ? u.v${a} : 0`,
      (size) => `${flat(size)}const U = create<U>()\n`,
    ),
  },
  manyCalls('`oneOf`', (a, b) => `return oneOf(u, ['t${a}', 't${b}'], (x) => x.type)`, 261_000),
  {
    name: '`oneOf` with half of the tags',
    source: (size: number) =>
      `${flat(size)}when(u, { _: () => '', ...oneOf(u, [${join(size / 2, (i) => `'t${i}'`, ', ')}], (x) => x.type) })`,
    budgets: { 200: 26_000, 2000: 171_000 },
  },
  manyCalls('`filter`', (a) => `return filter(us, 't${a}')[0]?.v${a}`, 75_000),
  manyCalls('`exclude`', (a) => `return exclude(us, 't${a}').length`, 130_000),
  manyCalls('`split`', (a) => `return split(us, 't${a}')[0][0]?.v${a}`, 162_000),
  manyCalls('`filterBy`', (a) => `return filterBy(us, { t${a}: (x) => x.v${a} > 0 })`, 258_000),
  {
    name: '`listTags`',
    source: (size: number) => `${flat(size)}listTags<U>()([${join(size, (i) => `'t${i}'`, ', ')}])`,
    budgets: { 100: 12_500, 1000: 116_000 },
  },
  {
    name: '`steps`, with a step for each member',
    source: (size: number) => `${imports}
      ${join(size, (i) => `const f${i} = async (n: number) => (n ? venum('ok', { v${i}: n }) : venum('t${i}', n))`)}
      steps(async function* (need) {
        const n0 = 1
        ${join(size, (i) => `const n${i + 1} = (yield* need(await f${i}(n${i}), 'ok')).v${i}`)}
        return n${size}
      })`,
    budgets: { 10: 7_700, 100: 41_000 },
  },
  onArray('`filter`', "filter(us, ['t1', 't2'])", { 100: 3_200, 1000: 8_100 }),
  onArray('`exclude`', "exclude(us, ['t1', 't2'])", { 100: 3_600, 1000: 10_500 }),
  onArray('`split`', "split(us, ['t1', 't2'])", { 100: 3_900, 1000: 10_800 }),
  onArray('`filterBy`', 'filterBy(us, { t1: (x) => x.v1 > 0 })', { 100: 4_150, 1000: 9_000 }),
  onArray('`partition`', 'partition(us).t1', { 100: 4_000, 1000: 25_800 }),
  onArray('`count`', 'count(us).t1', { 100: 1_550, 1000: 4_450 }),
]
