import { expect, test } from 'vitest'
import {
  chainsOnUnknown,
  chainsWithDeadArms,
  chainsWithMissingArms,
  expectAgreement,
} from './brute-force.js'
import { project, withSuggestions } from './project.js'

const { lint, compileErrors } = project({ exactOptionalPropertyTypes: true })

test('no-unreachable-arm agrees with brute force on generated types', () => {
  const chains = chainsWithDeadArms(2000)
  const mustReport = chains.arms.filter(({ decidable, reached }) => decidable && !reached)
  expect(mustReport.length).toBeGreaterThan(1000)
  expectAgreement(chains, lint(chains.code, 'no-unreachable-arm'))
})

test('no-unreachable-arm reports no arm that a value reaches, whatever its pattern', () => {
  const chains = chainsOnUnknown(1000)
  expectAgreement(chains, lint(chains.code, 'no-unreachable-arm'))
})

test('the arms that no-missing-case suggests complete every generated chain', () => {
  const code = chainsWithMissingArms(300)
  const reports = lint(code, 'no-missing-case')
  expect(reports).toHaveLength(300)
  expect(compileErrors(withSuggestions(code, reports))).toEqual([])
})
