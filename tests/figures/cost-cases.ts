// Programs whose type instantiations are held to a budget.
const imports = `
import { count, exclude, filter, filterBy, partition, split } from '@unions/array'
import { match, type Venum } from '@unions/core'
import { when } from '@unions/helpers'
`
const range = (size: number) => Array.from({ length: size }, (_, i) => i)
const flat = (size: number) =>
  `${imports}type U = ${range(size)
    .map((i) => `{ type: 't${i}'; v${i}: number }`)
    .join(' | ')}
declare const u: U, us: U[]\n`
const wrapped = (size: number) =>
  `${imports}declare const u: ${range(size)
    .map((i) => `{ tag: 't${i}'; data: { v${i}: number } }`)
    .join(' | ')}\n`
const declared = (size: number) =>
  `${imports}declare const u: Venum<{ ${range(size)
    .map((i) => `t${i}: { v${i}: number }`)
    .join('; ')} }>\n`
const table = (tags: number[]) => `{ ${tags.map((i) => `t${i}: (x) => x.v${i}`).join(', ')} }`

const when = (size: number) => `${flat(size)}when(u, ${table(range(size))})`
const dispatch = { 100: 8_000, 1000: 55_000 }
const onArray = (name: string, call: string, budgets: Record<number, number>) => ({
  name,
  source: (size: number) => flat(size) + call,
  budgets,
})

/** Each has a budget by the number of variants. */
export const costCases = [
  { name: '`when`', source: when, budgets: dispatch },
  {
    name: '`when`, number tags',
    source: (size: number) => when(size).replace(/'t(\d+)'|\bt(\d+)/g, '$1$2'),
    budgets: dispatch,
  },
  {
    name: '`match`',
    source: (size: number) => `${wrapped(size)}match(u, ${table(range(size))})`,
    budgets: dispatch,
  },
  {
    name: '`match`, and declaring its `Venum`',
    source: (size: number) => `${declared(size)}match(u, ${table(range(size))})`,
    budgets: dispatch,
  },
  {
    name: '200 exhaustive `when` calls',
    source: (size: number) => flat(size) + `when(u, ${table(range(size))})\n`.repeat(200),
    budgets: { 10: 55_000, 100: 390_000 },
  },
  onArray('`filter`', "filter(us, ['t1', 't2'])", { 100: 2_000, 1000: 14_000 }),
  onArray('`exclude`', "exclude(us, ['t1', 't2'])", { 100: 3_500, 1000: 27_000 }),
  onArray('`split`', "split(us, ['t1', 't2'])", { 100: 5_000, 1000: 40_000 }),
  onArray('`filterBy`', 'filterBy(us, { t1: (x) => x.v1 > 0 })', { 100: 8_500, 1000: 69_000 }),
  onArray('`partition`', 'partition(us).t1', { 100: 3_500, 1000: 25_000 }),
  onArray('`count`', 'count(us).t1', { 100: 1_000, 1000: 4_000 }),
]
