// One file for all the rules, as loading the linter and the compiler takes as long as the tests.
import unions from '@unions/eslint-plugin'
import { expect, test } from 'vitest'
import { chainsWithDeadArms, expectAgreement } from './brute-force.js'
import { expectCompilersReports, generatedResults } from './generated-results.js'
import * as incomplete from './incomplete-matches.js'
import * as programs from './marked-programs.js'
import { project, withSuggestions } from './project.js'

const { lint, compileErrors } = project({ exactOptionalPropertyTypes: true, isolatedModules: true })

function expectMarkedLines(code, rule?) {
  expect(programs.reportedLines(code, lint(code, rule))).toEqual(programs.markedLines(code))
}

test.each([
  ['no-unreachable-arm', programs.unreachableArms],
  ['no-unfinished-chain', programs.unfinishedChains],
  ['no-missing-case', programs.missingCases],
  ['no-excess-property', programs.excessProperties],
  ['no-ignored-failure', programs.ignoredFailures],
])('%s reports the marked lines, and no others', (rule, code) => {
  expectMarkedLines(code, rule)
})

test('the rules follow our functions into a file that does not import our packages', () => {
  expectMarkedLines(programs.withoutOurImports)
})

test('every rule is an error, but that an ignored failure is a warning in recommended', () => {
  const errors = Object.fromEntries(
    Object.keys(unions.rules).map((rule) => [`@unions/${rule}`, 'error']),
  )
  expect(unions.configs.strict.rules).toEqual(errors)
  expect(unions.configs.recommended.rules).toEqual({
    ...errors,
    '@unions/no-ignored-failure': 'warn',
  })
})

test('no-ignored-failure names the failures, and suggests need where that compiles', () => {
  const program = (...statements) => `import { venum } from '@unions/core'
    import { steps } from '@unions/helpers'
    const save = (id: number) => (id ? venum('ok', id) : venum('full'))
    const send = async (id: number) => save(id)
    const pick = (id: number) => (id ? venum('left') : venum('right'))
    export const run = steps(async function* (want) {
      ${statements.join('\n')}
      pick(1)
      { const want = 1; save(want) }
      ;[1].forEach((id) => { save(id) })
    })`
  const code = program('save(1)', 'await send(2)', 'send(3)', 'const id = want(save(4))')
  const reports = lint(code, 'no-ignored-failure')
  const fixed = withSuggestions(code, reports)
  expect(reports[0].message).toContain('This may be "full",')
  expect(fixed).toBe(
    program(
      'yield* want(save(1))',
      'yield* want(await send(2))',
      'yield* want(await send(3))',
      'const id = yield* want(save(4))',
    ),
  )
  expect(compileErrors(fixed)).toEqual([])
})

test('each rule declares that it needs types, for tools that turn such rules off', () => {
  for (const { meta } of Object.values(unions.rules))
    expect(meta.docs.requiresTypeChecking).toBe(true)
})

test('no rule throws on code that does not compile', () => {
  expect(() => lint(programs.unfinishedCode)).not.toThrow()
})

test('no-unreachable-arm agrees with brute force', () => {
  const chains = chainsWithDeadArms(40)
  expect(chains.arms.some(({ decidable, reached }) => decidable && !reached)).toBe(true)
  expectAgreement(chains, lint(chains.code, 'no-unreachable-arm'))
})

test('no-unreachable-arm names the arm in the way, and says if it goes by the type', () => {
  const reports = lint(
    `import { anything, cases } from '@unions/pattern'
    declare const pair: [boolean, boolean]
    cases(pair).on([true, anything], () => 1)
      .on([false, true], () => 2)
      .on([true, true], () => 3)
      .on([anything, true], () => 4)`,
    'no-unreachable-arm',
  )
  expect(reports.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^This arm never runs: the arms up to line 3 /),
    expect.stringMatching(/^Going by the value's type, .* up to line 4 /),
  ])
})

test('no-unfinished-chain suggests only an ending that can do some good', () => {
  const flags = [...'abcdefghijklmnop']
  const arms = flags
    .slice(8)
    .map((last, at) => `.on({ ${flags[at]}: true, ${last}: true }, () => 1)`)
  const reports = lint(
    `import { cases, casesFor } from '@unions/pattern'
    declare const flags: { ${flags.map((name) => `${name}: boolean`)} }
    cases(flags)${arms.join('')}
    casesFor<boolean>().on(true, () => 1)
    if (cases(flags.a).on(true, () => true).on(false, () => false)) flags.a = false`,
    'no-unfinished-chain',
  )
  expect(reports.map(({ suggestions = [] }) => suggestions.map(({ fix }) => fix.text))).toEqual([
    ['.otherwise(() => {})'],
    [],
    ['.exhaustive()'],
  ])
})

test('no-excess-property reports what the compiler does for a direct return', () => {
  const results = generatedResults(80)
  expectCompilersReports(results, lint(results.handled, 'no-excess-property'), compileErrors)
})

test('no-excess-property suggests the nearest name that the object lacks, if one is near', () => {
  const program = (...fields) => `import { whenValue } from '@unions/helpers'
    type Job = { phase?: string; phrase?: string; 'retry-after'?: number }
    declare const job: Job, phaze: string
    ${fields.map((field, at) => `const job${at}: Job = whenValue(1, { _: () => ({ ...job, ${field} }) })`).join('\n')}`
  const code = program('phaze', "phase: '', phaze", 'retryAfter: 1', 'colour: 1')
  const reports = lint(code, 'no-excess-property')
  expect([reports[0].message, reports[3].message]).toEqual([
    "'phaze' does not exist in type 'Job'. Did you mean 'phase'?",
    "'colour' does not exist in type 'Job'.",
  ])
  expect(withSuggestions(code, reports)).toBe(
    program('phase: phaze', "phase: '', phrase: phaze", "'retry-after': 1", 'colour: 1'),
  )
})

test('no-missing-case names a class that is only a type here, and suggests no arm for it', () => {
  const reports = lint(`import { cases, instanceOf } from '@unions/pattern'
    import type { Remote } from './door'
    class Local { remote = 1 }
    export const run = (it: Local | Remote) => cases(it).on(instanceOf(Local), () => 1).exhaustive()`)
  expect(reports.map(({ message, suggestions }) => [message, suggestions])).toEqual([
    ['The chain has no arm for instanceOf(Remote).', undefined],
  ])
})

test('no-missing-case names the missing cases, and what it writes compiles', () => {
  const matches = [...incomplete.tables, ...incomplete.chains]
  const code = incomplete.prelude + matches.map(([source]) => source).join('\n')
  const reports = lint(code, 'no-missing-case')
  // The compiler orders a union by when it first met each member.
  const inAnyOrder = (list) => list.split(/(?<=[`}\])]), /).sort()
  expect(reports.map(({ message }) => inAnyOrder(/ for (.*)\.$/.exec(message)[1]))).toEqual(
    matches.map(([, named]) => inAnyOrder(named)),
  )
  expect(compileErrors(withSuggestions(code, reports))).toEqual([])
})
