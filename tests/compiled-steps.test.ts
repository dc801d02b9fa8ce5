// `steps` with a body that a compiler has rewritten, as each does for `using` or for an old browser.
import { venum } from '@unions/core'
import { steps } from '@unions/helpers'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'

const source = `const bodies = [
  function* (need) {
    using file = { [Symbol.dispose]: () => log.push('file') }
    log.push(yield* need(venum('ok', 'first'), 'ok'))
    log.push(yield* need(venum('failed'), 'ok'))
  },
  async function* (need) {
    using file = { [Symbol.dispose]: () => log.push('file') }
    await using lock = { [Symbol.asyncDispose]: async () => log.push(await delay('lock')) }
    log.push(yield* need(venum('ok', 'first'), 'ok'))
    log.push(yield* need(venum('failed'), 'ok'))
  },
]`
const delay = (text) => new Promise((resolve) => setTimeout(resolve, 1, text))

const compilers = {
  esbuild: (target) => transformSync(source, { target }).code,
  tsc: (target) => ts.transpile(source, { target }),
}

function compiled(name, target) {
  const log = []
  const program = new Function('log', 'delay', 'venum', `${compilers[name](target)}; return bodies`)
  const [plain, later] = program(log, delay, venum)
  return { log, plain, later }
}

describe.each(Object.keys(compilers))(
  'after %s, an early end disposes, and gives the failure',
  (name) => {
    test.each(['es2022', 'es2015'])('of a plain body, for %s', (target) => {
      const { log, plain } = compiled(name, target)
      expect([steps(plain), log]).toEqual([venum('failed'), ['first', 'file']])
    })

    // For an older target, the compiler replaces the async generator with a helper of its own.
    test.each(['es2022', 'es2018'])('of an async body, for %s', async (target) => {
      const { log, later } = compiled(name, target)
      expect([await steps(later), log]).toEqual([venum('failed'), ['first', 'lock', 'file']])
    })
  },
)
