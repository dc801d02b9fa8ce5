import * as pattern from '@unions/pattern'

const only = (from: string, names: string[], budget: number) => ({
  name: names.map((name) => `\`${name}\``).join(' + '),
  source: `export { ${names} } from '@unions/${from}'`,
  budget,
})

/** Sets of imports, and the bytes that each may cost: about a tenth more than it does. */
export const sizeCases = [
  only('core', ['venum'], 70),
  only('guards', ['is'], 165),
  only('array', ['filter'], 220),
  only('array', ['partition'], 210),
  only('core', ['venum', 'match'], 430),
  only('helpers', ['when'], 445),
  only('helpers', ['whenValue'], 390),
  only('helpers', ['steps'], 420),
  only('helpers', ['attempt'], 120),
  only('helpers', ['all'], 355),
  {
    name: '`venum` + `match` + `steps` + `attempt` + `attemptAsync` + `all`',
    source: `export { venum, match } from '@unions/core'
      export { steps, attempt, attemptAsync, all } from '@unions/helpers'`,
    // Half of neverthrow.
    budget: 930,
  },
  only('helpers', ['listTags'], 60),
  only('helpers', ['create'], 980),
  {
    name: 'every export of `core`, `guards`, `array` and `helpers`',
    source: ['core', 'guards', 'array', 'helpers']
      .map((name) => `export * from '@unions/${name}'`)
      .join('\n'),
    budget: 2_400,
  },
  only('pattern', ['cases'], 680),
  only('pattern', ['casesFor'], 1_070),
  {
    name: 'every export of `pattern` but `casesFor`',
    source: `export { ${Object.keys(pattern).filter((name) => name !== 'casesFor')} } from '@unions/pattern'`,
    budget: 1_075,
  },
]

/** The same three-case match, written with each library. */
export const threeCases = {
  '`switch`': `export const f = (v) => { switch (v.type) { case 'a': return v.x; case 'b': return v.y; case 'c': return 0 } }`,
  '`when`': `import { when } from '@unions/helpers'
    export const f = (v) => when(v, { a: (a) => a.x, b: (b) => b.y, c: () => 0 })`,
  '`cases`': `import { cases } from '@unions/pattern'
    export const f = (v) => cases(v).on({ type: 'a' }, (a) => a.x).on({ type: 'b' }, (b) => b.y).on({ type: 'c' }, () => 0).exhaustive()`,
  'ts-pattern': `import { match } from 'ts-pattern'
    export const f = (v) => match(v).with({ type: 'a' }, (a) => a.x).with({ type: 'b' }, (b) => b.y).with({ type: 'c' }, () => 0).exhaustive()`,
  Effect: `import * as Match from 'effect/Match'
    export const f = Match.type().pipe(Match.discriminatorsExhaustive('type')({ a: (a) => a.x, b: (b) => b.y, c: () => 0 }))`,
  ArkType: `import { match } from 'arktype'
    export const f = match.at('type').match({ "'a'": (a) => a.x, "'b'": (b) => b.y, "'c'": () => 0, default: 'assert' })`,
}

/** Catching a throw, combining results, chaining them and matching the outcome, with each library. */
export const dataLayers = {
  '@unions': `import { match, venum } from '@unions/core'
    import { all, attempt, steps } from '@unions/helpers'
    export const f = (texts) => match(
      steps(function* (need) { return venum('ok', yield* need(all(texts.map((text) => attempt(() => JSON.parse(text), 'invalid'))))) }),
      { ok: (rows) => rows, invalid: String })`,
  'better-result': `import { Result } from 'better-result'
    export const f = (texts) => Result.gen(function* () { return Result.ok(yield* Result.all(texts.map((text) => Result.try(() => JSON.parse(text))))) })
      .match({ ok: (rows) => rows, err: String })`,
  neverthrow: `import { fromThrowable, ok, Result, safeTry } from 'neverthrow'
    export const f = (texts) => safeTry(function* () { return ok(yield* Result.combine(texts.map((text) => fromThrowable(JSON.parse)(text)))) })
      .match((rows) => rows, String)`,
}
