// Each of these is left as it is, and the report says why.
import { beforeAll, expect, test } from 'vitest'
import { makeProject } from './project.js'

const inFunction = (body, start = 'function') =>
  `export ${start} run(key: string, size: 's' | 'm', list: string[]) {\n${body}\n}\n`
const onKey = (cases, start) => inFunction(`switch (key) { ${cases} }`, start)
const onSize = (cases) => `switch (size) { ${cases} }`
const assigning = "switch (key) { case 'a': text = 'A'; break; default: text = 'B' }; return text"
const shape = "type Shape = { kind: 'box'; side: number } | { kind: 'dot' }\n"

const left = [
  ['falls through', onKey("case 'a': list.pop(); default: return 1"), 'falling through'],
  [
    'has a branch with no result',
    onKey("case 'a': return 1; default: list.pop()"),
    'ends with `list.pop()`',
  ],
  ['jumps', onKey("case 'a': if (list[0]) break; return 1; default: return 2"), 'cannot jump'],
  [
    'jumps out of two loops',
    inFunction(
      "outer: for (;;) switch (key) { case 'a': for (const _ of list) continue outer; return key; default: return key }",
    ),
    'Jump target cannot cross',
  ],
  [
    'has a branch of three statements',
    onKey("case 'a': list.pop(); list.pop(); return 1; default: return 2"),
    'too long',
  ],
  ['yields', onKey("case 'a': return yield 1; default: return 2", 'function*'), 'cannot yield'],
  [
    'awaits',
    onKey("case 'a': return await key; default: return 2", 'async function'),
    'A branch awaits',
  ],
  [
    'calls a hook',
    `declare function useId(): string\n${onKey("case 'a': return useId(); default: return ''")}`,
    'React hook',
  ],
  [
    'holds a switch',
    onKey(`case 'a': ${onSize("case 's': list.pop()")} return 1; default: return 2`),
    'holds another switch',
  ],
  [
    'holds a string of two lines',
    onKey("case 'a': return `a\n  b`; default: return ''"),
    'spans lines',
  ],
  [
    'declares a var',
    onKey("case 'a': var one = 1; return one; default: return 2"),
    '`var` is visible outside',
  ],
  [
    'has cases beside its default',
    onKey("case 'a': return 1; case 'b': default: return 2"),
    'share the default',
  ],
  [
    'has a comment between shared cases',
    onKey("case 'a': // first\n case 'b': return 1; default: return 2"),
    'comments between them',
  ],
  ['has a case named _', onKey("case '_': return 1; default: return 2"), 'none that is `_`'],
  [
    'has a let as a case',
    `let first: 'a' = 'a'\n${onKey('case first: return 1; default: return 2')}`,
    '`first` must be a literal',
  ],
  [
    'has a later const as a case',
    `${onKey("case 'a': return 0; case last: return 1; default: return 2")}const last = 'z'`,
    '`last` must be a literal',
  ],
  [
    'has only undefined as a case',
    inFunction('switch (list.at(0)) { case undefined: return 1; default: return 2 }'),
    'both null and undefined',
  ],
  [
    'is on any',
    inFunction('switch (JSON.parse(key)) { case 1: return 1; default: return 2 }'),
    'has the type `any`',
  ],
  [
    'is on typeof',
    inFunction("switch (typeof key) { case 'string': return 1; default: return 2 }"),
    'how `typeof` narrows',
  ],
  [
    'shares cases, and is on a call',
    inFunction(
      "switch (list.pop()) { case 'a': case 'b': return 1; case 'c': return 2; default: return 3 }",
    ),
    'a second time',
  ],
  [
    'ends in an assertion',
    `declare function check(ok: boolean): asserts ok\n${onKey("case 'a': return 1; default: check(false)")}`,
    '`asserts`',
  ],
  [
    'would add undefined to its type',
    inFunction(onSize("case 's': return 1; case 'm': return 2")),
    '--throw-on-unknown',
  ],
  [
    'would need a variable for its result',
    inFunction("switch (key) { case 'a': return 1 }\nlist.pop()\nreturn 2"),
    'goes on to the code after the switch. Give it a default that returns or throws.',
  ],
  [
    'assigns an earlier variable',
    inFunction(`let text: string\nlist.pop()\n${assigning}`),
    'not declared just before',
  ],
  [
    'assigns a variable that starts with a call',
    inFunction(`let text = list.pop()\n${assigning}`),
    'not a constant',
  ],
  [
    'assigns a variable that a hoisted function reads',
    inFunction(`let text = ''\n${assigning}\nfunction peek() { return text }`),
    'no value yet',
  ],
  [
    'uses a name from another branch',
    onKey("case 'a': let one = 1; return one; default: one = 2; return one"),
    'that another declares',
  ],
  [
    'is on a string or a number',
    inFunction('switch (list[0] || list.length) { case 1: return 1; default: return 2 }'),
    'has the type `string | number`',
  ],
  [
    'names every tag, in a loop',
    inFunction(`for (const _ of list) ${onSize("case 's': return 1; case 'm': return 2")}`),
    'It names every tag, but an unknown one goes on with the `if`, loop',
  ],
  [
    'has one branch for all its cases',
    onKey("case 'a': case 'b': return 1; default: return 2"),
    'share one branch',
  ],
  [
    'has a long branch',
    onKey(`case 'a': return [${'key,\n'.repeat(8)}]; default: return 2`),
    'too long',
  ],
  [
    'has a shared branch of two lines',
    onKey("case 'a': case 'b': list.pop()\n return 1; case 'c': return 2; default: return 3"),
    'too long',
  ],
  [
    'has a comment for a tool',
    onKey("case 'a': return 1\n/* c8 ignore next 2 */\ndefault:\n return 2"),
    'directs a tool',
  ],
  [
    'assigns a function, which takes its name from that',
    inFunction(
      "let get: unknown\nswitch (key) { case 'a': get = () => 1; break; default: get = 0 }",
    ),
    'is a function or a class',
  ],
  [
    'assigns a second variable',
    inFunction(
      "let id: string | undefined\nswitch (key) { case 'a': id = key; return 1; default: return 2 }",
    ),
    'A branch assigns a variable',
  ],
  [
    'returns objects with different keys',
    onKey("case 'a': return list[0] ? { value: 1 } : { error: 1 }; default: return { value: 2 }"),
    'Declare the return type',
  ],
  [
    'returns literals from an async function',
    onKey("case 'a': return 'on'; default: return 'off'", 'async function'),
    'Declare the return type',
  ],
  [
    'has a tag that is too long for a name',
    `export function run(event: { type: 'stream.content.part.done'; end(): void } | { type: 'end' }) {
    switch (event.type) { case 'stream.content.part.done': return event.end(); default: return } }`,
    'no short, free name',
  ],
  [
    'narrows a parameter that is assigned',
    `${shape}export function run(shape: Shape, other: Shape) { shape = other
    switch (shape.kind) { case 'box': return shape.side; default: return 0 } }`,
    'need `shape` narrowed',
  ],
  [
    'would repeat a long default for [none]',
    `${shape}export function run(shape?: Shape) {
    switch (shape?.kind) { case 'box': return shape.side; default: throw new Error() } }`,
    'repeat the default',
  ],
  [
    'narrows a destructured field',
    `export function run({ type, data }: { type: 'text'; data: string } | { type: 'count'; data: number }) {
    switch (type) { case 'text': return data.length; default: return 0 } }`,
    'a destructured field',
  ],
  [
    'recurses through another function',
    `const again = (key: string): number => run(key, 's', [])\n${onKey("case 'a': return again('b'); default: return 2")}`,
    'may call itself',
  ],
  [
    'recurses through an interface',
    `interface Sized { size(key: string): number }
    export class Box { inner?: Sized; size(key: string): number { switch (key) { case 'a': return this.inner?.size(key) ?? 0; default: return 2 } } }`,
    'may call itself',
  ],
  [
    'is passed to evaluate by name',
    `declare const page: { $eval(query: string, code: unknown): void }\npage.$eval('p', run)\n${onKey("case 'a': return 1; default: return 2")}`,
    'sent as text',
  ],
  ...['key.charCodeAt(0)', 'code'].map((subject) => [
    `is on a character, as ${subject}`,
    inFunction(`const code = key.codePointAt(0)
    switch (${subject}) { case 34: return 1; default: return 2 }`),
    'as in a scanner',
  ]),
  ...['vi.hoisted(', "vi.mock('a', ", "jest.mock('a', "].map((call) => [
    `is in ${call}…)`,
    `export declare const vi: any, jest: any
    ${call}() => (key: string): number => { switch (key) { case 'a': return 1; default: return 2 } })`,
    "above this file's imports",
  ]),
]

const project = makeProject(Object.fromEntries(left.map(([, code], at) => [`${at}.ts`, code])))
let run
beforeAll(() => {
  run = project.migrate('switch', '--write')
}, 60_000)

test.each(left.map((row, at) => [...row, `${at}.ts`]))(
  'a switch that %s',
  (_, code, reason, file) => {
    const reasons = run.report.split('\n').filter((line) => line.startsWith(`${file}:`))
    expect(reasons.join('\n')).toContain(reason)
    expect(project.read(file)).toBe(code)
  },
)
