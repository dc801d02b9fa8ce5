// Programs that a careless conversion would change with no compile error. Each runs before and after.
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { node, writeFiles } from '../support/run.js'
import { compilerOptions, makeProject } from './project.js'

const converted = [
  [
    'getter.ts',
    'second',
    `const queue = { words: ['first', 'second'], get head() { return this.words[0] } }
    function advance(): string {
      switch (queue.head) {
        case 'first': queue.words.shift(); return queue.head
        default: return 'none'
      }
    }
    console.log(advance())`,
  ],
  [
    'length.ts',
    '1',
    `function drop(cards: number[]): number {
      switch (cards.length) {
        case 2: cards.pop(); return cards.length
        default: return -1
      }
    }
    console.log(drop([7, 8]))`,
  ],
  [
    'field.ts',
    '4',
    `type Meter = { type: 'on'; level: number } | { type: 'off' }
    function read(meter: Meter, tick: () => void) {
      switch (meter.type) {
        case 'on': return (tick(), meter.level)
        default: return 0
      }
    }
    const meter = { type: 'on' as const, level: 3 }
    console.log(read(meter, () => meter.level++))`,
  ],
  [
    'let.ts',
    'shut',
    `let door = 'open'
    const slam = () => { door = 'shut' }
    function leave(): string {
      switch (door) {
        case 'open': slam(); return door
        default: return 'stayed'
      }
    }
    console.log(leave())`,
  ],
]

const left = [
  [
    'alias.ts',
    'new',
    `type Page = { type: 'text'; body: string } | { type: 'blank' }
    function view(tab: { page: Page }) {
      switch (tab.page.type) {
        case 'text': Object.assign(tab, { page: { type: 'text', body: 'new' } }); return tab.page.body
        default: return ''
      }
    }
    console.log(view({ page: { type: 'text', body: 'old' } }))`,
  ],
  [
    'labels.ts',
    'empty',
    `const box = { get isEmpty(): true { return true }, get isHeavy(): false { throw new Error() } }
    function weigh(wanted: boolean) {
      switch (wanted) {
        case box.isEmpty: return 'empty'
        case box.isHeavy: return 'heavy'
        default: return 'light'
      }
    }
    console.log(weigh(true))`,
  ],
  [
    'outer-variable.ts',
    'green',
    `let light = 'off'
    const repair = () => { light = 'green' }
    function change() {
      switch (light) {
        case 'green': light = 'red'; break
        default: repair()
      }
    }
    change()
    console.log(light)`,
  ],
  [
    'undefined-result.ts',
    'undefined',
    `function end(side: string, names: string[]) {
      switch (side) {
        case 'left': return names.length > 0 ? names[0] : names[1]
      }
      names.push(side)
      return 'no such side'
    }
    console.log(end('left', []))`,
  ],
  [
    'using.ts',
    'saved',
    `Object.assign(Symbol, Symbol.dispose ? {} : { dispose: Symbol() })
    function save(mode: string) {
      let state = 'unsaved'
      switch (mode) {
        case 'now': {
          using _lock = { [Symbol.dispose]: () => console.log(state) }
          state = 'saved'
          break
        }
        default: state = 'queued'
      }
    }
    save('now')`,
  ],
  [
    'recursion.ts',
    '6000',
    `function count(steps: number): number {
      switch (steps) {
        case 0: return 0
        default: return count(steps - 1) + 1
      }
    }
    console.log(count(6000))`,
  ],
  [
    'evaluate.ts',
    'dark',
    `const browser = { evaluate: (code: (hour: number) => string) => new Function('return ' + code)()(0) }
    console.log(browser.evaluate((hour) => {
      switch (hour) {
        case 0: return 'dark'
        default: return 'light'
      }
    }))`,
  ],
  [
    'script.cjs',
    'one',
    `exports.spell = (/** @type {number} */ digit) => {
      switch (digit) {
        case 1: return 'one'
        default: return 'many'
      }
    }
    console.log(exports.spell(1))`,
  ],
]

const programs = [...converted, ...left]
const project = makeProject({
  'tsconfig.json': {
    compilerOptions: {
      ...compilerOptions,
      lib: ['es2022', 'esnext.disposable'],
      checkJs: true,
      moduleDetection: 'force',
    },
  },
  'console.d.ts': 'declare const console: { log(value: unknown): void }',
  ...Object.fromEntries(programs.map(([name, , code]) => [name, code])),
})
beforeAll(() => {
  project.migrate('switch', '--write')
}, 60_000)

function outputOf(name, code) {
  const compilerOptions = { target: 'es2022', module: 'esnext' }
  const [file, text] = name.endsWith('.ts')
    ? ['run.mjs', ts.transpileModule(code, { compilerOptions }).outputText]
    : ['run.cjs', code]
  return node(project.folder, join(writeFiles(project.folder, { [file]: text }), file)).trim()
}

test.each(programs)('%s prints %s, before and after', (name, expected, code) => {
  const after = project.read(name)
  expect([outputOf(name, code), outputOf(name, after)]).toEqual([expected, expected])
  expect(after !== code).toBe(converted.some(([other]) => other === name))
})
