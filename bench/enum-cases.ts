// The suites for handlers and patterns that are named by an enum's members.
import { type Case, each, fewValues, type Suite, step } from './suite.js'

type Kind = 'strings' | 'numbers'

const imports = `import { when } from '@unions/helpers'
  import { cases } from '@unions/pattern'`

/** A `switch` on the enum, beside `ours` with the plugin and without. */
function suite(name: string, variants: number, kind: Kind, ours: string, values?: number): Suite {
  const tag = (i: number) => (kind === 'strings' ? `'t${i}'` : i)
  const setup = `${imports}; enum T { ${each(variants, (i) => `T${i} = ${tag(i)}`)} }`
  const arms = each(variants, (i) => `case T.T${i}: return value.v${i} + ${i}`, '; ')
  const cases: Case[] = [
    { name: 'switch', source: step(setup, `{ switch (value.type) { ${arms} } }`) },
    { name: '@unions, plugin', source: setup + ours, plugin: true },
    { name: '@unions', source: setup + ours, values },
  ]
  const maker = (i: number) => `(n) => ({ type: ${tag(i)}, v${i}: n })`
  return { name: `${name} of ${kind}`, variants, values: 200_000, maker, cases }
}

const ofParameter = (i: number) => `(x) => x.v${i} + ${i}`
/** As most handlers do, it uses a variable from around it. */
const ofVariable = (i: number) => `() => value.v${i} + ${i}`

const when = (variants: number) =>
  step('', `when(value, { ${each(variants, (i) => `[T.T${i}]: ${ofVariable(i)}`)} })`)
const chain = (variants: number) =>
  step(
    '',
    `cases(value)${each(variants, (i) => `.on({ type: T.T${i} }, ${ofParameter(i)})`, '')}.exhaustive()`,
  )

export const enumSuites: Suite[] = [
  ...(['strings', 'numbers'] as const).flatMap((kind) =>
    [4, 16, 200].map((variants) => suite('enum', variants, kind, when(variants), 1_000)),
  ),
  suite('cases, enum', 4, 'strings', chain(4), fewValues),
]
