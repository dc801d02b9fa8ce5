import { expect, test } from 'vitest'
import {
  chainsOnPrefixes,
  chainsOnUnknown,
  chainsWithDeadArms,
  chainsWithMissingArms,
  emptyChainsOnPrefixes,
  expectAgreement,
} from './brute-force.js'
import { expectCompilersReports, generatedResults } from './generated-results.js'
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

test('no-unreachable-arm agrees with brute force on prefixes', () => {
  const chains = chainsOnPrefixes(1000)
  expectAgreement(chains, lint(chains.code, 'no-unreachable-arm'))
})

test('the arms that no-missing-case suggests for prefixes complete the chain, and can all run', () => {
  const code = emptyChainsOnPrefixes(200)
  const reports = lint(code, 'no-missing-case')
  expect(reports).toHaveLength(200)
  const completed = withSuggestions(code, reports)
  expect(compileErrors(completed)).toEqual([])
  const lines = completed.split('\n')
  expect(lint(completed, 'no-unreachable-arm').map(({ line }) => lines[line - 1])).toEqual([])
})

test('no-excess-property reports what the compiler does for a direct return', () => {
  const results = generatedResults(1000)
  expectCompilersReports(results, lint(results.handled, 'no-excess-property'), compileErrors)
})

test('the arms that no-missing-case suggests complete every generated chain', () => {
  const code = chainsWithMissingArms(300)
  const reports = lint(code, 'no-missing-case')
  expect(reports).toHaveLength(300)
  expect(compileErrors(withSuggestions(code, reports))).toEqual([])
})
