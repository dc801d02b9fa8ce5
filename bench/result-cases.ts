// Turning a throw into a value, and joining a list of results. Of eight kinds of input, the first may fail.
import { type Case, type Suite, step } from './suite.js'

const ours =
  "import { venum } from '@unions/core'; import { all, attempt, attemptAsync } from '@unions/helpers'"
const betterResult = "import { Result } from 'better-result'"
const neverthrow = "import { err, fromAsyncThrowable, fromThrowable, ok, Result } from 'neverthrow'"

const readVariant = "outcome.tag === 'ok' ? outcome.data : 0"
const readResult = 'outcome.isOk() ? outcome.value : 0'

function attemptCases(isAsync: boolean): Case[] {
  const [async, wait] = isAsync ? ['async', 'await'] : ['', '']
  // The error is made once, as its stack trace would cost more than all the rest.
  const caseOf = (name: string, imports: string, outcomeOf: string, read: string): Case => ({
    name,
    source: `${imports}
      const error = new Error('failed')
      const work = ${async} (value) => { if (value.fails) throw error; return value.n }
      const outcomeOf = ${outcomeOf}
      const run = ${async} (values) => {
        let sum = 0
        for (const value of values) { const outcome = ${wait} outcomeOf(value); sum += ${read} }
        return sum
      }`,
  })
  const [attempt, tryIt, wrap] = isAsync
    ? ['attemptAsync', 'tryPromise', 'fromAsyncThrowable']
    : ['attempt', 'try', 'fromThrowable']
  return [
    caseOf(
      'try and catch',
      '',
      `${async} (value) => {
        try { return { tag: 'ok', data: ${wait} work(value) } } catch (data) { return { tag: 'failed', data } } }`,
      readVariant,
    ),
    caseOf('@unions', ours, `(value) => ${attempt}(() => work(value), 'failed')`, readVariant),
    caseOf(
      'better-result',
      betterResult,
      `(value) => Result.${tryIt}({ try: () => work(value), catch: (thrown) => thrown })`,
      readResult,
    ),
    caseOf(
      'neverthrow',
      neverthrow,
      `(value) => ${wrap}(() => work(value), (thrown) => thrown)()`,
      readResult,
    ),
    caseOf('neverthrow, built once', neverthrow, `${wrap}(work, (thrown) => thrown)`, readResult),
  ]
}

function allCases(length: number): Case[] {
  const caseOf = (
    name: string,
    imports: string,
    [ok, failure]: string[],
    join: string,
    read: string,
  ): Case => ({
    name,
    source: step(
      `${imports}
      const lists = [false, true].map((fails) =>
        Array.from({ length: ${length} }, (_, i) => (fails && i === ${length - 1} ? ${failure}i) : ${ok}i))))
      const join = ${join}
      const lastOf = (outcome) => { const data = ${read}; return data && data[${length - 1}] }`,
      'lastOf(join(lists[value.fails ? 1 : 0]))',
    ),
  })
  const variants = ["venum('ok', ", "venum('failed', "]
  const loop = `(list) => {
    const data = []
    for (const result of list) { if (result.tag !== 'ok') return result; data.push(result.data) }
    return venum('ok', data) }`
  return [
    caseOf('a loop', ours, variants, loop, readVariant),
    caseOf('@unions', ours, variants, '(list) => all(list)', readVariant),
    caseOf(
      'better-result',
      betterResult,
      ['Result.ok(', 'Result.err('],
      '(list) => Result.all(list)',
      readResult,
    ),
    caseOf('neverthrow', neverthrow, ['ok(', 'err('], '(list) => Result.combine(list)', readResult),
  ]
}

const suite = (name: string, mayFail: boolean, cases: Case[]): Suite => ({
  name,
  variants: 8,
  values: 20_000,
  maker: (i) => `(n) => ({ fails: ${mayFail && i === 0}, n })`,
  cases,
})

export const resultSuites: Suite[] = [
  suite('attempt', false, attemptCases(false)),
  suite('attempt, throwing', true, attemptCases(false)),
  suite('attemptAsync', false, attemptCases(true)),
  suite('all of 3', true, allCases(3)),
  suite('all of 100', true, allCases(100)),
]
