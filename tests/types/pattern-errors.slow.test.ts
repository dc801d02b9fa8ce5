// What the compiler says of a misspelt prefix, of what is no predicate, and of chains with very many combinations.
import { expect, test } from 'vitest'
import { twoFlagChains } from '../figures/pattern-cost-cases.js'
import { errorsOf } from '../support/compiler.js'
import { read } from '../support/paths.js'

test('a misspelt prefix is named, with the strings that there are', () => {
  const errors = errorsOf(`import { cases, startsWith } from '@unions/pattern'
    declare const event: { type: 'plan.made' | 'bill.paid' }
    cases(event).on({ type: startsWith('plna.') }, () => 1)`)
  expect(errors).toEqual([
    expect.stringContaining("'plna.' is misspelt: write the start of one of"),
  ])
})

test.each([
  ['String', "typeOf('string')"],
  ['BigInt', 'typeOf('],
  ['Date', 'write instanceOf(Class)'],
  ['async () => true', 'await the answer before the match'],
  ["type('string')", 'write valid(schema)'],
  ['z.string()', 'write valid(schema)'],
  ['v.string()', 'write valid(schema)'],
])('the error for %s says %s, wherever it stands', (wrong, advice) => {
  const arms = [wrong, `{ to: ${wrong} }`, `{ [key]: ${wrong} }`, `{ cc: [not(${wrong})] }`]
  const errors = errorsOf(`import { anything, cases, not } from '@unions/pattern'
    import { type } from 'arktype'
    import * as v from 'valibot'
    import { z } from 'zod'
    declare const mail: { to: string; cc: string[] }, key: string
    ${arms.map((arm) => `cases(mail).on(${arm}, () => 1)`).join('\n')}
    cases(key).on(anything, ${wrong}, () => 1)`)
  expect(errors).toEqual(Array(arms.length + 1).fill(expect.stringContaining(advice)))
  expect(errors.join()).not.toContain('anyOf')
})

/** Chains that end in `.exhaustive()`, and leave two to the power of `size` combinations. */
function doublingChains(size) {
  const { ours: alone } = twoFlagChains(size, 'exhaustive()')
  const withHelpers = alone.replace('{ cases }', '{ allOf, anyOf, cases }')
  const eachArm = (write) =>
    withHelpers.replace(
      /\{ (f\d+: true), (f\d+: true) \}, \(x\) => use\(x\)/g,
      (_, first, second) => `${write(first, second)}, () => 1`,
    )
  return Object.entries({
    alone,
    'in a field': eachArm((a, b) => `{ flags: { ${a}, ${b} } }`).replace('(flags)', '({ flags })'),
    'in a tuple': eachArm((a, b) => `[{ ${a}, ${b} }]`).replace('(flags)', '([flags])'),
    'joined by allOf': eachArm((a, b) => `allOf({ ${a} }, { ${b} })`),
    'as the alternatives of one arm': `${withHelpers.split('cases(flags)')[0]}
      cases(flags).on(anyOf(${alone.match(/\{ f\d+: true.*?\}/g)}), () => 1).exhaustive()`,
  })
}

test.each(doublingChains(6))('6 patterns of two flags, %s, give a missing case', (_, source) => {
  expect(errorsOf(source)).toEqual([expect.stringContaining('MissingCase<')])
})

test.each([7, 16].flatMap((size) => doublingChains(size).map((row) => [size, ...row])))(
  '%i of them, %s, are told to end with .otherwise',
  (_size, _, source) => {
    const errors = errorsOf(source)
    expect(errors).toEqual([expect.stringContaining('end with .otherwise')])
    const quote = errors[0].replace(/\s+/g, ' ').replace('<', '&lt;').replace('>', '&gt;')
    expect(read('docs/patterns.md')).toContain(`> ${quote}`)
  },
)

test('48 of them compile, and are exhaustive once the last arms cover a flag', () => {
  const covering = ['{ f47: false }', '{ f47: true }']
  expect(errorsOf(twoFlagChains(48, 'exhaustive()', covering).ours)).toEqual([])
})

test('so do 16 arms that each have a type guard for the second flag', () => {
  const { ours } = twoFlagChains(16, 'otherwise(() => 0)')
  const guarded = ours.replace(
    /, (f\d+: true) \}, \(x\) => use\(x\)/g,
    ' }, <Given extends Flags>(x: Given): x is Given & { $1 } => true, () => 1',
  )
  expect(guarded).toContain('x is Given')
  expect(errorsOf(guarded)).toEqual([])
})

test.each([
  'Tree',
  'Json',
  'Event | Date | Map<string, Tree> | null',
  'Tree[] | [Tree, Json] | (() => Tree)',
  'HTMLInputElement | HTMLSelectElement',
])('a missing case is found in %s', (type) => {
  const errors = errorsOf(`/// <reference lib="dom" />
    import { cases } from '@unions/pattern'
    type Tree = { left: Tree; right: Tree | null; red: true } | { left: Tree | null; right: Tree; red: false }
    type Json = string | number | null | Json[] | { [key: string]: Json }
    export const check = (value: ${type}) => cases(value).exhaustive()`)
  expect(errors).toEqual([expect.stringContaining('MissingCase<')])
})
