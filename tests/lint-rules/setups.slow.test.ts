// The rules where the types are absent, or cannot be trusted.
import parser from '@typescript-eslint/parser'
import unions from '@unions/eslint-plugin'
import { Linter } from 'eslint'
import { describe, expect, test } from 'vitest'
import { markedLines, reportedLines } from './marked-programs.js'
import { project } from './project.js'

const loose = project({ strict: false })
const withJsx = project({ jsx: 'preserve' }, 'linted.tsx')
const unchecked = project({ allowJs: true }, 'linted.js')

describe.each([
  ["typescript-eslint's parser", { parser }],
  ["ESLint's own parser", {}],
])('with %s and no type information', (_name, languageOptions) => {
  const lint = (code) => new Linter().verify(code, [unions.configs.strict, { languageOptions }])

  test('each rule says what to configure, in a file that imports what it checks', () => {
    const reports = lint("import { cases } from '@unions/pattern'; import '@unions/helpers'")
    expect(reports.map(({ ruleId }) => ruleId).sort()).toEqual(
      Object.keys(unions.configs.strict.rules),
    )
    for (const { message } of reports) expect(message).toContain('projectService')
    expect(lint("import { when } from '@unions/helpers'")).toHaveLength(3)
  })

  test('any other file is left alone', () => {
    expect(
      lint("import unions from '@unions/eslint-plugin'\nserver.on('a', f).on('a', f)"),
    ).toEqual([])
  })
})

test('without strictNullChecks, null may reach an arm whatever the type says', () => {
  const reports = loose.lint(
    `import { anything, cases } from '@unions/pattern'
    declare const pair: [boolean, boolean]
    cases(pair).on([true, anything], () => 1).on([false, anything], () => 2).on([anything, true], () => 3)
      .on([true, true], () => 4)`,
    'no-unreachable-arm',
  )
  expect(reports.map(({ line }) => line)).toEqual([4])
})

test('without strictNullChecks, a predicate may be asking whether there is a chain', () => {
  const code = `import { cases } from '@unions/pattern'
    export const present = [Math.random() ? cases(1) : undefined].filter((chain) => chain)`
  expect(loose.lint(code, 'no-unfinished-chain')).toEqual([])
})

test('no case is missing in JavaScript, unless the compiler checks it', () => {
  const code = `import { when } from '@unions/helpers'
    const door = { type: 'open' }
    when(door, { open: () => 1 })`
  expect(unchecked.lint(code)).toEqual([])
  expect(unchecked.lint(`// @ts-check\n${code}`)).toHaveLength(1)
})

test('no-excess-property checks the props of an element, unless it is generic', () => {
  const code = `import { whenValue } from '@unions/helpers'
    type Style = { color?: string; size: number }
    declare global { namespace JSX { interface IntrinsicElements { p: { style: Style } } } }
    declare function Text(props: { style: Style }): null
    declare function Any<Own extends Style>(props: { style: Own }): null
    ;<p style={whenValue(1, { _: () => ({ size: 1, colour: '' }) })} /> // reported
    ;<Text style={whenValue(1, { _: () => ({ size: 1, colour: '' }) })} /> // reported
    ;<Any style={whenValue(1, { _: () => ({ size: 1, colour: '' }) })} />`
  expect(reportedLines(code, withJsx.lint(code))).toEqual(markedLines(code))
})

test('in JavaScript that is not checked, an arm is dead only if it is so for any value', () => {
  const code = `import { cases } from '@unions/pattern'
    export const size = (options = { compact: false }) =>
      cases(options).on({ compact: true }, () => 1).on({ compact: false }, () => 2).on({ size: 'm' }, () => 3)
        .on({ compact: true }, () => 4)`
  expect(unchecked.lint(code).map(({ line }) => line)).toEqual([4])
})
