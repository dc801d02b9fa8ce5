import { venum } from '@unions/core'
import { steps } from '@unions/helpers'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const [ok, failed, late] = [venum('ok', 1), venum('failed', 'why'), venum('late')]
const forgotten = new TypeError('Expected yield* need()')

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
