// Steps that can fail. One kind of input fails at each step, and five in eight pass them all.
import { type Case, each, type Suite } from './suite.js'

/** How a library makes a success and a failure, and reads the number out of either. */
interface Library {
  name: string
  imports: string
  ok: string
  failure: string
  read: string
}

function stepsCases(isAsync: boolean, length: number): Case[] {
  const [async, wait] = isAsync ? ['async', 'await'] : ['', '']
  const call = (i: number) => `${wait} attempt(value, ${i + 1}, n${i})`
  const lines = (write: (i: number) => string) => `const n0 = value.n; ${each(length, write, '; ')}`

  const caseOf = ({ name, imports, ok, failure, read }: Library, result: string): Case => ({
    name,
    source: `${imports}
      const attempt = ${async} (value, at, n) => value.failsAt === at ? ${failure}at) : ${ok}n + at)
      const outcomeOf = ${result}
      const run = ${async} (values) => {
        let sum = 0
        for (const value of values) { const outcome = ${wait} outcomeOf(value); sum += ${read} }
        return sum
      }`,
  })
  const ours = {
    name: '@unions',
    imports: "import { venum } from '@unions/core'; import { steps } from '@unions/helpers'",
    ok: "venum('ok', ",
    failure: "venum('failed', ",
    read: 'outcome.data',
  }
  const withSteps = caseOf(
    ours,
    `(value) => steps(${async} function* (need) {
      ${lines((i) => `const n${i + 1} = yield* need(${call(i)})`)}; return venum('ok', n${length}) })`,
  )
  const peer = (library: Omit<Library, 'read'>, runner: string) =>
    caseOf(
      { ...library, read: 'outcome.isOk() ? outcome.value : outcome.error' },
      `(value) => ${runner}(${async} function* () {
        ${lines((i) => `const n${i + 1} = yield* ${call(i)}`)}; return ${library.ok}n${length}) })`,
    )

  return [
    caseOf(
      { ...ours, name: 'early returns' },
      `${async} (value) => {
        ${lines((i) => `const r${i} = ${call(i)}; if (r${i}.tag !== 'ok') return r${i}; const n${i + 1} = r${i}.data`)}
        return venum('ok', n${length}) }`,
    ),
    { ...withSteps, name: '@unions, plugin', plugin: true },
    withSteps,
    peer(
      {
        name: 'better-result',
        imports: "import { Result } from 'better-result'",
        ok: 'Result.ok(',
        failure: 'Result.err(',
      },
      'Result.gen',
    ),
    peer(
      {
        name: 'neverthrow',
        imports: "import { err, ok, safeTry } from 'neverthrow'",
        ok: 'ok(',
        failure: 'err(',
      },
      'safeTry',
    ),
  ]
}

export const stepsSuites: Suite[] = [3, 24].flatMap((length) =>
  [false, true].map((isAsync) => ({
    name: `${length} ${isAsync ? 'async ' : ''}steps`,
    variants: (length * 8) / 3,
    values: 60_000 / length,
    maker: (i) => `(n) => ({ failsAt: ${i}, n })`,
    cases: stepsCases(isAsync, length),
  })),
)
