// Generates functions that each hold one `switch`.
import fc from 'fast-check'
import { source, types } from './values.js'

const itemTags = ['a', 'b', 'two words', 'constructor']
const sizes = types.Size.values
const overwrite = 'const overwrite = () => Object.assign(value, { count: 9, inner: 9, list: 9 })'

/** The type of `value`, the code before the `switch`, what it is on, its tags, and what changes that. */
const subjects = [
  ['Item', '', 'value.type', itemTags, "Object.assign(value, { type: 'b', count: 9 })"],
  ['Item', overwrite, "value['type']", itemTags, 'overwrite()'],
  ['Item', overwrite, 'value.type', itemTags, 'overwrite()'],
  ['MaybeItem', '', 'value?.type', itemTags, 'Object.assign(value ?? {}, { count: 9 })'],
  ['Inner', '', 'value.kind', ['x', 'y'], "Object.assign(value, { kind: 'y' })"],
  [
    'Item',
    'const box = { value }',
    'box.value.type',
    itemTags,
    'Object.assign(box, { value: other })',
  ],
  ['Item', 'const swap = () => { value = other }', 'value.type', itemTags, 'swap()'],
  [
    'Item',
    'let item = value; const swap = () => { item = other }',
    'item.type',
    itemTags,
    'swap()',
  ],
  ['Size', '', 'value', sizes, 'note(7)'],
  ['Size', '', 'pass(value)', sizes, 'note(7)'],
  [
    'Size',
    'const box = { get size() { return pass(value) } }',
    'box.size',
    sizes,
    "value = 'large'",
  ],
  ['Size', "let size = value; const grow = () => { size = 'large' }", 'size', sizes, 'grow()'],
  ['MaybeSize', '', 'value', types.MaybeSize.values, 'note(7)'],
  ['Code', '', 'value', types.Code.values, 'value = 404'],
  ['Count', 'const list = value > 0 ? [1] : []', 'list.length', [0, 1, 2], 'list.push(2)'],
  ['Count', '', 'value', [0, 1, -1, 1.5], 'note(7)'],
  ['Text', '', 'value', ['', 'a', '_', 'constructor'], 'note(7)'],
]

/** The code of a branch. `give` makes a statement of its result, and `read` reads the subject again. */
const branches = [
  ({ name, give }) => give(`[${name}]`),
  ({ name, give }) => give(`[${name}, value]`),
  ({ name, give }) => `note(${name}); ${give('undefined')}`,
  ({ name, give }) => `{ const local = note(${name}); ${give('{ local, value }')} }`,
  ({ give, change, read }) => `${change}; ${give(`[${read}]`)}`,
  ({ give, change, read }) => give(`[${read}, void (${change}), ${read}]`),
  ({ give, change, field }) => give(`[void (${change}), ${field}]`),
  ({ give, field }) => give(`pass(${field})`),
  ({ give, change, field }) => give(`[${field}, void (${change})]`),
  ({ give, change, field }) =>
    `{ const later = () => ${field}; ${give(`[void (${change}), later()]`)} }`,
  ({ name, give }) => `if (note(${name}) > 1) throw new RangeError('late'); ${give('value')}`,
  ({ name }) => `throw new RangeError('${name}')`,
]

/** What only the members with some tag have. */
const fields = { a: 'count', b: 'inner', 'two words': 'list', x: 'value', y: 'note' }

const returning = (result) => `return ${result}`
const assigning = (result) => `result = ${result}`

const surroundings = [
  [returning, (code) => code],
  [returning, (code) => `${code}\n  return ['after', value]`],
  [returning, (code) => `${code}\n  note(9)\n  return 'after'`],
  [returning, (code) => `try {\n  ${code}\n  } catch { return 'caught' } finally { note(9) }`],
  [assigning, (code) => `let result: unknown\n  ${code}\n  return [result, note(9)]`],
  [assigning, (code) => `let result: unknown = 'before'\n  ${code}\n  return result`],
]

export const preamble = `const pass = <Value>(value: Value) => (note(8), value)
const other: Item = { type: 'a', count: 5 }`

export const generated = fc
  .constantFrom(...subjects)
  .chain(([typeName, setup, read, tags, change]) =>
    fc
      .record({
        // A symbol stands for the `default`.
        labels: fc.shuffledSubarray([...tags, Symbol()], { minLength: 2 }),
        codes: fc.infiniteStream(fc.option(fc.constantFrom(...branches), { freq: 3 })),
        surrounding: fc.constantFrom(...surroundings),
      })
      .map(({ labels, codes, surrounding: [give, surround] }) => {
        const variant = read.match(/^(.*?)\??(\.type|\.kind|\['type'\])$/)?.[1]
        let isShared = false
        const clauses = labels.map((tag, name) => {
          const label = typeof tag === 'symbol' ? 'default:' : `case ${source(tag)}:`
          const code = codes.next().value ?? (name === labels.length - 1 ? branches[1] : undefined)
          const hasField = variant && !isShared && Object.hasOwn(fields, tag)
          isShared = !code
          if (!code) return `    ${label}`
          const field = hasField ? `${variant}.${fields[tag]}` : read
          const end = give === assigning ? '\n      break' : ''
          return `    ${label}\n      ${code({ name, give, read, change, field })}${end}`
        })
        return {
          typeName,
          body: `${setup}\n  ${surround(`switch (${read}) {\n${clauses.join('\n')}\n  }`)}`,
          // `when` throws for a value with no tag, if its type rules that out.
          needsTag: variant !== undefined && typeName !== 'MaybeItem',
        }
      }),
  )
