import { venum } from '@unions/core'
import { steps } from '@unions/helpers'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const [ok, failed, late] = [venum('ok', 1), venum('failed', 'why'), venum('late')]
const forgotten = new TypeError("Expected yield* need(), with this body's own need")

/** Runs a plain generator function as it is, or from inside an async one. */
const runners = {
  plain: async (body) => steps(body),
  async: (body) =>
    steps(async function* (need) {
      await null
      return yield* body(need)
    }),
}

test('a plain body gives its result at once, and an async one a promise', async () => {
  const plain = steps(function* (need) {
    return yield* need(failed, 'ok')
  })
  const later = steps(async function* (need) {
    return yield* need(failed, 'ok')
  })
  expect(plain).toBe(failed)
  await expect(later).resolves.toBe(failed)
})

test('the body gets self as its this', async () => {
  const self = {}
  function* plain(need) {
    return yield* need(venum('ok', this))
  }
  async function* later(need) {
    return yield* need(venum('ok', this))
  }
  expect(steps(plain, self)).toBe(self)
  expect(await steps(later, self)).toBe(self)
  expect(steps(plain)).toBeUndefined()
})

/** Bodies in which `NEED(tag)` stands for a step. Each statement that runs shows in the log. */
const { block: bodies } = fc.letrec((tie) => ({
  block: fc.array(tie('statement'), { maxLength: 3 }).map((list) => list.join(';')),
  statement: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('NEED(ok)', 'NEED(a)', 'NEED(b)', 'return', 'return 1', 'throw 2', 'continue'),
    fc
      .tuple(tie('block'), tie('block'))
      .map(([a, b]) => `try { ${a} } finally { log.push(3); ${b} }`),
    fc
      .tuple(tie('block'), tie('block'))
      .map(([a, b]) => `try { ${a} } catch { log.push(4); ${b} }`),
  ),
}))

test.each(['', 'async'])('any %s body ends as a function with early returns does', async (kind) => {
  async function outcomeOf(body, star, step, run) {
    const log = []
    const loop = `for (let turn = 0; turn < 2; turn++) { ${body.replace(/NEED\((\w+)\)/g, step)} }`
    const made = new Function('log', `return ${kind} function${star} (need) { ${loop} }`)(log)
    try {
      return { log, result: await run(made) }
    } catch (thrown) {
      return { log, thrown }
    }
  }
  const variant = "{ tag: '$1', data: turn }"
  const early = `if ('$1' !== 'ok') return ${variant}; log.push(turn)`
  const property = fc.asyncProperty(bodies, async (body) => {
    expect(await outcomeOf(body, '*', `log.push(yield* need(${variant}))`, steps)).toEqual(
      await outcomeOf(body, '', early, (plain) => plain()),
    )
  })
  await fc.assert(property, { seed: 1, numRuns: 500 })
})

describe.each(Object.entries(runners))('%s', (_, run) => {
  test('it does what early returns do', async () => {
    const tag = fc.constantFrom('a', 'b', 'then', '_', '', 0, false)
    const step = fc.record({
      variant: fc.record({ tag, data: fc.constantFrom(undefined, null, 0, [1], failed) }),
      wanted: fc.oneof(tag, fc.array(tag)),
    })
    const property = fc.asyncProperty(fc.array(step, { maxLength: 4 }), async (list) => {
      const seen = []
      const result = await run(function* (need) {
        for (const { variant, wanted } of list) seen.push(yield* need(variant, wanted))
        return 'end'
      })
      const failure = list.find(({ variant, wanted }) => ![wanted].flat().includes(variant.tag))
      const passed = list.slice(0, failure && list.indexOf(failure))
      expect(result).toBe(failure?.variant ?? 'end')
      expect(seen).toEqual(passed.map(({ variant }) => variant.data))
    })
    await fc.assert(property, { seed: 1 })
  })

  test('an early end runs finally blocks, and no catch block', async () => {
    const log = []
    const result = await run(function* (need) {
      try {
        yield* need(failed, 'ok')
        log.push('after')
      } catch {
        log.push('catch')
      } finally {
        log.push(yield* need(ok, 'ok'))
      }
    })
    expect([result, log]).toEqual([failed, [1]])
  })

  test('a step that fails in a finally block wins, and outer blocks still run', async () => {
    const log = []
    const result = await run(function* (need) {
      try {
        try {
          yield* need(failed, 'ok')
        } finally {
          yield* need(late, 'ok')
          log.push('after')
        }
      } finally {
        log.push('outer')
      }
    })
    expect([result, log]).toEqual([late, ['outer']])
  })

  test('a failure is forgotten once its cleanup throws, however often', async () => {
    const result = await run(function* (need) {
      for (let tries = 0; ; tries++) {
        try {
          try {
            return yield* need(tries < 20_000 ? failed : ok)
          } finally {
            if (tries < 20_000) JSON.parse('')
          }
        } catch {}
      }
    })
    expect(result).toBe(1)
  })

  test("an outer body's need cannot end an inner one", async () => {
    const body = function* (need) {
      yield* need(ok)
      return steps(function* () {
        yield* need(failed)
      })
    }
    await expect(run(body)).rejects.toEqual(forgotten)
  })

  test('what the body throws reaches the caller unchanged', async () => {
    const error = new RangeError('mine')
    const body = function* (need) {
      yield* need(ok, 'ok')
      throw error
    }
    await expect(run(body)).rejects.toBe(error)
  })

  test('steps nest, with a need of their own', async () => {
    const inner = (variant) =>
      steps(function* (need) {
        return venum('inner', yield* need(variant, 'ok'))
      })
    const outer = (variant) =>
      run(function* (need) {
        return [yield* need(inner(variant), 'inner')]
      })
    expect([await outer(ok), await outer(failed)]).toEqual([[1], failed])
  })

  test.each(
    [
      'need(variant, "ok")',
      'return need(variant, "ok")',
      'yield need(variant, "ok")',
      'yield variant',
      'yield',
      'need(variant, "ok"); yield* need(variant, "ok")',
      'need(variant, "ok"); try { yield* need(variant, "ok") } catch {}',
    ].flatMap((body) => [ok, failed].map((variant) => [body, variant.tag, variant])),
  )('%s throws, for %s', async (body, _tag, variant) => {
    const make = new Function('variant', `return function* (need) { ${body} }`)
    await expect(run(make(variant))).rejects.toEqual(forgotten)
  })

  test.each(['const [first] = need(variant, "ok")', 'for (const each of need(variant, "ok"));'])(
    '%s does not lose a failure',
    async (body) => {
      const make = new Function('variant', `return function* (need) { ${body} }`)
      await expect(run(make(failed))).rejects.toEqual(forgotten)
    },
  )

  test('a promise is no variant', async () => {
    const body = function* (need) {
      yield* need(Promise.resolve(ok), 'ok')
    }
    await expect(run(body)).rejects.toEqual(new TypeError('Expected variant'))
  })
})
