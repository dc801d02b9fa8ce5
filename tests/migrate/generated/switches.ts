// Generates functions that each hold one `switch`.
import fc from 'fast-check'
import { source, types } from './values.js'

const itemTags = ['a', 'b', 'two words', 'constructor']
const subjects = [
  ['Item', 'value.type', itemTags],
  ['Item', "value['type']", itemTags],
  ['MaybeItem', 'value?.type', [...itemTags, undefined]],
  ['Inner', 'value.kind', ['x', 'y']],
  ['Size', 'value', types.Size.values],
  ['Size', 'pass(value)', types.Size.values],
  ['MaybeSize', 'value', types.MaybeSize.values],
  ['Code', 'value', types.Code.values],
  ['Count', 'value', [0, 1, -1, 1.5]],
  ['Text', 'value', ['', 'a', '_', '__proto__', 'constructor']],
]

/** The code of a branch, given its name and what makes a statement of its result. */
const branches = [
  (name, give) => give(`[${name}]`),
  (name, give) => give(`[${name}, value]`),
  (name, give) => give('undefined').replace(/^/, `note(${name}); `),
  (name, give) => `{ const local = note(${name}); ${give('({ local, value })')} }`,
  (name, give) => give(`[await note(${name}), value]`),
  (name, give) => `if (note(${name})) { ${give('value')} } else { ${give("'first'")} }`,
  (name) => `throw new RangeError('${name}')`,
]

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

export const preamble = 'const pass = <Value>(value: Value) => (note(8), value)'

export const generated = fc.constantFrom(...subjects).chain(([typeName, subject, tags]) =>
  fc
    .record({
      labels: fc.shuffledSubarray([...tags.map((tag) => `case ${source(tag)}:`), 'default:'], {
        minLength: 2,
      }),
      codes: fc.infiniteStream(fc.option(fc.constantFrom(...branches), { freq: 4 })),
      surrounding: fc.constantFrom(...surroundings),
    })
    .map(({ labels, codes, surrounding: [give, surround] }) => {
      const clauses = labels.map((label, at) => {
        const code = codes.next().value ?? (at === labels.length - 1 ? branches[1] : undefined)
        if (!code) return `    ${label}`
        return `    ${label}\n      ${code(at, give)}${give === assigning ? '\n      break' : ''}`
      })
      return {
        typeName,
        body: surround(`switch (${subject}) {\n${clauses.join('\n')}\n  }`),
        // Here the `switch` threw, and the converted code runs the fallback, as the README says.
        needsValue: /^value[.[]/.test(subject),
      }
    }),
)
