import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from '@babel/core'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import unions from '@unions/unplugin/vite'
import vue from '@vitejs/plugin-vue'
import compiler from 'babel-plugin-react-compiler'
import { build as viteBuild } from 'vite'
import { expect, test } from 'vitest'
import { fromRoot, read } from '../support/paths.js'
import { node, scratch, writeFiles } from '../support/run.js'

const imports = "import { fold, matcher, none, oneOf, when, whenValue } from '@unions/helpers'\n"
const script = `${imports}const door: { type: string } = JSON.parse('{ "type": "open" }')
const label = when(door, { open: (d: { type: string }) => d.type.toUpperCase(), _: () => '' })`

const folder = writeFiles(scratch('tests'), {
  'package.json': { type: 'module' },
  'Door.vue': `<script setup lang="ts">${script}</script><template><p>{{ label }}</p></template>`,
  'vue.js': `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'
    import Door from './Door.vue'; console.log(await renderToString(createSSRApp(Door)))`,
  'Door.svelte': `<script lang="ts">${script}</script><p>{label}</p>`,
  'svelte.js': `import { render } from 'svelte/server'; import Door from './Door.svelte'; console.log(render(Door).body)`,
  'state.svelte.js': `${imports}function make() {
      const inner = $derived(when({ type: 'b', id: 'inner' }, { b: () => 'a' }))
      const outer = $derived(when({ id: 'outer', get type() { return inner } }, { a: (a) => a.id }))
      return () => outer
    }
    console.log(make()())`,
  'label.js': `${imports}export const label = (door) => when(door, { open: () => 'O', shut: (d) => (d.locked ? 'L' : 'X') })`,
  'label.spec.js': `import { label } from './label.js'
    test('label', () => {
      expect([{ type: 'open' }, { type: 'shut' }, { type: 'shut', locked: true }].map(label).join('')).toBe('OXL')
      console.log(String(label))
    })`,
  'vitest.config.js': `import unions from '@unions/unplugin/vite'
    export default { plugins: [unions()], test: { globals: true, coverage: { reporter: 'json-summary', include: ['label.js'] } } }`,
})

test.each([
  ['a Vue component', 'vue.js', vue, '<p>OPEN</p>'],
  ['a Svelte component', 'svelte.js', svelte, '<p>OPEN</p>'],
  ['two $derived, one read by the tag of the other', 'state.svelte.js', svelte, 'outer'],
])('%s is rewritten, and runs', async (_, file, framework, printed) => {
  const entry = join(folder, file)
  const build = { ssr: entry, outDir: 'built', minify: false }
  // Ours comes last, as the order must not matter.
  await viteBuild({
    root: folder,
    configFile: false,
    logLevel: 'error',
    plugins: [framework(), unions()],
    build,
  })
  expect(readFileSync(join(folder, 'built', file), 'utf8')).toContain('_unions_tag')
  expect(node(folder, join('built', file))).toContain(printed)
})

test('under Vitest a call is rewritten, unless coverage is measured, which is then whole', () => {
  const vitest = (...args) =>
    node(
      folder,
      fromRoot('node_modules/vitest/vitest.mjs'),
      'run',
      '--reporter',
      'default',
      ...args,
    )
  expect(vitest()).toContain('_unions_tag')
  vitest('--coverage')
  const { total } = JSON.parse(readFileSync(join(folder, 'coverage/coverage-summary.json'), 'utf8'))
  expect([total.branches.total, total.branches.pct, total.functions.pct]).toEqual([2, 100, 100])
})

const components = `${imports}import { anyOf, anything, arrayOf, cases, not } from '@unions/pattern'
import { useMemo, useState } from 'react'
import { Kind } from './kind.js'
export function Table({ door }) {
  const [count, setCount] = useState(0)
  const label = when(door, { open: () => count, _: () => 0, [none]: () => -1 })
  return <p onClick={() => setCount(count + 1)}>{label}{fold(door, { shut: Lock }, () => <i />)}</p>
}
export const Keys = ({ door, size }) => (
  <p>{when(door, { ...oneOf(door, [Kind.A, 'b'], () => <b />), [Kind.C]: () => size })}{whenValue(size, { 1: () => 'one', _: String })}</p>
)
export const List = ({ doors }) => <ul>{doors.map(matcher({ open: () => <li />, _: () => null }))}</ul>
export function Chain({ reply, limit }) {
  const body = cases([reply, limit])
    .on([{ body: { kind: anyOf('a', undefined), words: (n) => n > limit } }, not(0)], () => <b />)
    .on([{ items: arrayOf({ id: { n: 1 } }), kind: Kind.A }, 1], ([r]) => r.ok, () => <i />)
    .on([{ error: anything }, anything], () => <u />)
    .exhaustive()
  return <div>{body}</div>
}
export function useLabel(door, fallback = null) {
  try { log(when(door, { _: () => 1 })) } catch {}
  return useMemo(() => when(door, { open: () => 'O', _: () => fallback }), [door, fallback])
}`

/** What React Compiler made of each function in a file. */
function memoised(code) {
  const events = []
  const logger = {
    logEvent: (_, event) => events.push(event.kind === 'CompileSuccess' || event.detail?.reason),
  }
  transformSync(code, {
    filename: 'a.tsx',
    configFile: false,
    presets: [[fromRoot('tests/node_modules/@babel/preset-typescript')]],
    plugins: [[compiler, { logger }]],
  })
  return events
}

test.each([
  ['every form', components, 5],
  ['the order board', read('examples/order-board/src/board.tsx'), 2],
])('React Compiler memoises as much of %s as without the plugin', async (_, source, count) => {
  const { code } = await unions().transform.handler(source, join(folder, 'a.tsx'))
  expect(code).not.toMatch(/\b(when|fold|cases|matcher|whenValue)\(/)
  expect(memoised(source)).toEqual(Array(count).fill(true))
  expect(memoised(code)).toEqual(Array(count).fill(true))
})
