// `steps` with a body that a compiler has rewritten, as each does for `using` or for an old browser.
import { venum } from '@unions/core'
import { steps } from '@unions/helpers'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { expect, test } from 'vitest'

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

test.each(
  Object.keys(compilers).flatMap((name) => ['es2022', 'es2017'].map((target) => [name, target])),
)('an early end disposes, and gives the failure, after %s for %s', async (name, target) => {
  const log = []
  const program = new Function('log', 'delay', 'venum', `${compilers[name](target)}; return bodies`)
  const [plain, later] = program(log, delay, venum)
  expect([steps(plain), log.splice(0)]).toEqual([venum('failed'), ['first', 'file']])
  expect([await steps(later), log]).toEqual([venum('failed'), ['first', 'lock', 'file']])
})
