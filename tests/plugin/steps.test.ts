import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rewrite } from '../../packages/unplugin/src/internal/rewriting/rewrite.js'
import { blocksIn } from '../docs/blocks.js'
import { fromRoot, read } from '../support/paths.js'
import { run } from '../support/run.js'
import { imports } from './programs.js'
import { expectSame } from './same-behaviour.js'
import { stepsProgram } from './steps-programs.js'

/** Node 20 has no `using`. */
const lower = (body) =>
  `${transformSync(`async function run() {${body}\n}`, { target: 'es2022' }).code}; return run()`

test('generated bodies give the same results, errors and order of effects', async () => {
  const property = fc.asyncProperty(stepsProgram, async (program) => {
    await expectSame(program, program.includes('using') ? lower : undefined)
    const source = `${imports}\n${program}`
    const { code } = rewrite(source, 'program.js').output
    expect(code).not.toMatch(/yield\*|steps\(/)
    expect(code.split('\n').length).toBe(source.split('\n').length)
  })
  await fc.assert(property, { numRuns: 400 })
})

test.each([
  "yield* need({ tag: 'ok' }); log('body')",
  "try { yield* need({ tag: 'late' }) } finally { log('body') }",
])('an async body still lets its caller go on at %s', async (body) => {
  expect(
    await expectSame(
      `const done = steps(async function* (need) { ${body} }); log('caller'); await done`,
    ),
  ).toEqual(["'caller'", "'body'"])
})

test('a returned promise settles before a loop closes its iterator', async () => {
  const program = `async function* rows() { try { yield 1 } finally { log('closed') } }
    await steps(async function* () { for await (const row of rows()) return new Promise((done) => setTimeout(() => done(log('saved')))) })`
  expect(await expectSame(program)).toEqual(["'saved'", "'closed'"])
})

test('data that is a promise is awaited only in an async body', async () => {
  const body = "log(typeof (yield* need(WAIT { tag: 'ok', data: Promise.resolve(1) })))"
  const program = `steps(function* (need) { ${body.replace('WAIT', '')} })
    await steps(async function* (need) { ${body.replace('WAIT', '')}; ${body.replace('WAIT', 'await')} })`
  expect(await expectSame(program)).toEqual(["'object'", "'number'", "'number'"])
})

test('a finally block survives a build for an old browser', async () => {
  const source = `import { steps } from '@unions/helpers'
    result = steps(async function* (need) { try { yield* need({ tag: 'late' }) } finally { await 0; log.push('closed') } })`
  const body = rewrite(source, 'a.js').output.code.replace(
    /import.*/,
    'let result; const _unions_helpers_checkTag = String',
  )
  const log = []
  const result = await Function(
    'log',
    `${transformSync(body, { target: 'es2015' }).code}; return result`,
  )(log)
  expect([result, log]).toEqual([{ tag: 'late' }, ['closed']])
})

const order = 'a need may be skipped or repeated, or something in its statement must run before it'
const misused = 'need is used without yield*, or in another function'

test.each([
  ['f(g(), yield* need(a))', order],
  ['f(row.id, yield* need(a))', order],
  ['this.store.save(yield* need(a))', order],
  ['f?.(yield* need(a))', order],
  ['b && (yield* need(a))', order],
  ['b ??= yield* need(a)', order],
  ['while (yield* need(a)) f()', order],
  ['const b = f(), c = yield* need(b)', order],
  ['class Row extends (yield* need(a)) {}', order],
  ['class Row { [yield* need(a)]() {} }', order],
  ['shared += yield* need(a)', order],
  ['let n = 0; const add = () => n++; n += yield* need(add())', order],
  ['let n = 0; f(n, yield* need(g(n++)))', order],
  ['f(yield* need(a), yield* need(b))', 'a statement has two needs side by side'],
  ['for (const b = yield* need(a); ; ) f(b)', 'a need is in the head of a loop'],
  ['rows: for (const b of yield* need(a)) continue rows', 'a need is in the head of a loop'],
  [
    'f(() => { a\nb }, yield* need(a))',
    'a function, a text or a type of several lines comes before a need in its statement',
  ],
  ['yield* need(a, tags)', 'a tag is not a literal'],
  ['yield a', 'it has a yield other than yield* need(…)'],
  ['yield* helper(need)', 'it has a yield other than yield* need(…)'],
  ['{ const need = f; yield* need(a) }', 'it has a yield other than yield* need(…)'],
  ['need(a)', misused],
  ['function* check() { yield* need(a) }', misused],
  ['f({ need })', misused],
  ['f(() => arguments)', 'the body uses arguments'],
])('leaves a body with %s, and says why', (body, reason) => {
  const { output, left } = rewrite(
    `${imports}\nlet shared = 0; steps(function* (need) { ${body} })`,
    'a.ts',
  )
  expect([output, left.map(({ text }) => text)]).toEqual([
    undefined,
    [`left steps alone: ${reason}`],
  ])
})

test('a call that moves behind a need stays as it is, and keeps its import', async () => {
  const source = `${imports}\nsteps(function* (need) { return match(yield* need(a), { ok: f }) })`
  const { output, left } = rewrite(source, 'a.js')
  expect(output.code).toMatch(/import \{ match \}.*return match\(need, \{ ok: f \}\)/s)
  expect(left.map(({ text }) => text)).toEqual([
    'left match alone: it is before a need in its statement',
  ])
})

test('every steps in the manual and the examples is compiled away', () => {
  const files = run(
    fromRoot(''),
    'git',
    'ls-files',
    'README.md',
    'docs',
    'examples',
    'packages/*/README.md',
  )
    .trim()
    .split('\n')
  const programs = files
    .flatMap((file) =>
      file.endsWith('.md') ? blocksIn(read(file)) : /\.tsx?$/.test(file) ? [read(file)] : [],
    )
    .filter((text) => /\bsteps\(/.test(text))
  expect(programs.length).toBeGreaterThan(5)
  for (const text of programs)
    expect(rewrite(text, 'a.ts').output?.code ?? text).not.toMatch(/\bsteps\(/)
})
