// What the compiler says of a misspelt prefix, of what is no predicate, and of chains with very many combinations.
import { expect, test } from 'vitest'
import { twoFlagChains } from '../figures/pattern-cost-cases.js'
import { errorsOf } from '../support/compiler.js'

test('a misspelt prefix is named, with the strings that there are', () => {
  const errors = errorsOf(`import { cases, startsWith } from '@unions/pattern'
    declare const event: { type: 'plan.made' | 'bill.paid' }
    cases(event).on({ type: startsWith('plna.') }, () => 1)`)
  expect(errors).toEqual([
    expect.stringContaining("'plna.' is misspelt: write the start of one of"),
  ])
})

test.each([
  ['String', "write typeOf('string')"],
  ['BigInt', "write typeOf('bigint')"],
  ['Object', "write typeOf('object')"],
  ['Date', 'write instanceOf(Class)'],
  ['async () => true', 'await the answer before the match'],
  ["type('string')", 'write valid(schema)'],
  ['z.string()', 'write valid(schema)'],
  ['v.string()', 'write valid(schema)'],
])('%s is told to %s, wherever it stands', (wrong, advice) => {
  const arms = [
    wrong,
    `{ to: ${wrong} }`,
    `{ [key]: ${wrong} }`,
    `{ cc: [not(${wrong})] }`,
    `{}, ${wrong}`,
  ]
  const errors = errorsOf(`import { cases, not } from '@unions/pattern'
    import { type } from 'arktype'
    import * as v from 'valibot'
    import { z } from 'zod'
    declare const mail: { to: string; cc: string[] }, key: string
    ${arms.map((arm) => `cases(mail).on(${arm}, () => 1)`).join('\n')}`)
  expect(errors).toEqual(arms.map(() => expect.stringContaining(advice)))
  expect(errors.join()).not.toContain('anyOf')
})

const { ours: missing } = twoFlagChains(10, 'exhaustive()')
const eachPattern = (write) =>
  missing.replace(
    /\{ f\d+: true, f\d+: true \}, \(x\) => use\(x\)/g,
    (arm) => `${write(arm.split(', (x)')[0])}, () => 1`,
  )

test.each([
  ['alone', missing],
  ['in a field', eachPattern((flags) => `{ flags: ${flags} }`).replace('(flags)', '({ flags })')],
  ['in a tuple', eachPattern((flags) => `[${flags}]`).replace('(flags)', '([flags])')],
  [
    'as the alternatives of one arm',
    `${missing.split('cases(flags)')[0].replace('cases', 'anyOf, cases')}
    cases(flags).on(anyOf(${missing.match(/\{ f\d+: true.*?\}/g)}), () => 1).exhaustive()`,
  ],
])('ten patterns of two flags, %s, give a missing case', (_, source) => {
  expect(errorsOf(source)).toEqual([expect.stringContaining('MissingCase<')])
})

test('they are exhaustive once the last arms cover two of the flags', () => {
  const covering = ['{ f9: false }', '{ f19: false }']
  expect(errorsOf(twoFlagChains(10, 'exhaustive()', covering).ours)).toEqual([])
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
