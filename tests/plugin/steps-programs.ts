// Seeded bodies of `steps`, in every form that the plugin compiles. They report through `log`.
import fc from 'fast-check'

const prelude = `const ok = (data) => log({ tag: 'ok', data }), bad = (tag) => log({ tag, data: 0 })
const list = [], row = {}, resource = (name) => ({ [Symbol.dispose]: () => log(name) })
function* rows() { try { yield 1 } finally { log('no more rows') } }
const thrower = () => { throw Error('thrown') }`

const variant = fc.oneof(
  {
    arbitrary: fc.constantFrom('ok(1)', 'ok([2, 3])', 'ok({ a: 4 })', 'ok(\n  count,\n)'),
    weight: 10,
  },
  {
    arbitrary: fc.constantFrom("bad('late')", "bad('lost')", "count % 2 ? ok(5) : bad('even')"),
    weight: 3,
  },
  fc.constantFrom('thrower()', '{}', 'null', 'ok(Promise.resolve(6))', 'ok(this?.id)', 'ok(ok(7))'),
  fc.constant("when({ type: 'a' }, { a: () => ok(8) })"),
)
const tags = fc.constantFrom('', '', '', ", 'ok'", ", 'late'", ", ['ok', 'late']", ', []')

const uses = [
  'STEP',
  'STEP;',
  '{ const a = STEP\nlog(a) }',
  '{ const { a, b = log(9) } = STEP, c = log(a); }',
  '{ let [\n  first, // one\n  ...rest\n] = STEP\nlog([first, rest]) }',
  'var kept = STEP',
  'kept = STEP',
  'count += STEP',
  'row.cell = STEP',
  ';({ a: kept } = STEP)',
  'list.push(1, STEP)',
  'log({ count, list: [kept, STEP], after: log(0) })',
  'log((STEP)?.a)',
  'log((STEP) ? 1 : 2)',
  'return STEP',
  "return {\n  tag: 'done', /* so */\n  data: STEP,\n}",
  'throw STEP',
  'log(match({ tag: "a", data: 1 }, { a: (n) => n }))',
]

function bodyOf(isAsync) {
  const one = fc
    .tuple(variant, tags, fc.boolean())
    .map(
      ([given, tag, waits]) =>
        `yield* need(${isAsync && waits ? `await (${given})` : given}${tag})`,
    )
  const step = fc.oneof(
    { arbitrary: one, weight: 5 },
    one.map((inner) => `yield* need(ok(${inner}))`),
  )
  const { block } = fc.letrec((tie) => {
    const filled = (templates) =>
      fc
        .tuple(fc.constantFrom(...templates), step, tie('block'), tie('block'))
        .map(([text, given, first, second]) =>
          text.replace('STEP', given).replace('FIRST', first).replace('SECOND', second),
        )
    const simple = fc
      .tuple(fc.constantFrom(...uses), step)
      .map(([text, given]) => text.replace('STEP', given))
    const exit = fc.constantFrom(
      "return 'plain'",
      'return',
      'log(count++)',
      ...(isAsync
        ? ["return Promise.reject(Error('later'))", 'return Promise.resolve().then(() => log(10))']
        : []),
    )
    const nested = filled([
      'try { FIRST } catch (error) { log(error.name)\nSECOND }',
      'try { FIRST } finally { log("finally")\nSECOND }',
      'for (const each of [1, 2]) { FIRST }',
      'for (const each of rows()) { FIRST }',
      'for (const each of STEP) { log(each)\nFIRST }',
      'for (let n = 0; n < 2; n++) try { FIRST } finally { continue }',
      'for (let n = 0; n < 2; n++) kept = STEP',
      'LABEL: { try { FIRST } finally { break LABEL } }',
      'if (count % 2) STEP\nelse if (yield* need(ok(0))) { FIRST } else return yield* need(ok(11))',
      'switch (STEP) { case 1: { FIRST }\ndefault: kept = yield* need(ok(12)) }',
      '{ using file = resource("closed")\nFIRST }',
      '{ const need = 13; log(need) }',
      `log(${isAsync ? 'await ' : ''}steps(${isAsync ? 'async ' : ''}function* (need) { let count = 0; var kept\nFIRST }, this))`,
    ])
    return {
      block: fc
        .array(
          fc.oneof({ maxDepth: 3, depthIdentifier: 'block' }, simple, simple, exit, nested, nested),
          { minLength: 1, maxLength: 3 },
        )
        .map((statements) => statements.join('\n')),
    }
  })
  return block.map((text) => {
    let labels = 0
    const open = []
    // A label is declared and then used, so a stack pairs them.
    return text.replace(/LABEL(:?)/g, (_, colon) =>
      colon ? `${open[open.push(`label${labels++}`) - 1]}:` : open.pop(),
    )
  })
}

export const stepsProgram = fc.boolean().chain((isAsync) =>
  fc.tuple(bodyOf(isAsync), fc.constantFrom('', ', { id: 14 }')).map(
    ([body, self]) => `${prelude}
try {
  log(${isAsync ? 'await ' : ''}[steps(${isAsync ? 'async ' : ''}function* (need) {
let count = 0; var kept
try {
${body}
} finally { log([count, kept]) }
  }${self})][0])
} catch (error) { log(error instanceof Error ? error.name : error) }
log([list, row])`,
  ),
)
