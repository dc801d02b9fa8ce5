// What the compiler says of a misspelt prefix, and of chains with very many combinations.
import { expect, test } from 'vitest'
import { range } from '../figures/cost-cases.js'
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

const { ours: missing } = twoFlagChains(24, 'exhaustive()')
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
    'with a type guard as the test',
    eachPattern((flags) => `${flags}, (x): x is typeof x & { odd: 1 } => true`),
  ],
  [
    'as the alternatives of one arm',
    `${missing.split('cases(flags)')[0].replace('cases', 'anyOf, cases')}
    cases(flags).on(anyOf(${missing.match(/\{ f\d+: true.*?\}/g)}), () => 1).exhaustive()`,
  ],
])('24 patterns of two flags, %s, give a missing case', (_, source) => {
  expect(errorsOf(source)).toEqual([expect.stringContaining('MissingCase<')])
})

const covering = [
  '{ f23: true, f47: false }',
  '{ f23: false, f47: true }',
  '{ f23: false, f47: false }',
]

test('they are exhaustive once the last arms cover two of the flags', () => {
  expect(errorsOf(twoFlagChains(24, 'exhaustive()', covering).ours)).toEqual([])
})

test('between many arms that do not matter, those are too hard to find', () => {
  const idle = range(20).map((i) => `{ f${i}: false, f${i + 24}: false }`)
  const errors = errorsOf(twoFlagChains(24, 'exhaustive()', [...covering, ...idle]).ours)
  expect(errors).toEqual([expect.stringContaining('Too many combinations: end with .otherwise')])
  expect(errors[0].length).toBeLessThan(200)
})
