// The tools that run after the plugin read its output as if the user had written it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformAsync } from '@babel/core'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { unions } from '@unions/unplugin'
import vue from '@vitejs/plugin-vue'
import compiler from 'babel-plugin-react-compiler'
import { rollup } from 'rollup'
import typescript from 'rollup-plugin-typescript2'
import autoImport from 'unplugin-auto-import/vite'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { bundlers } from '../support/bundlers.js'
import { printedByDebug } from '../support/debug.js'
import { node, scratch, writeFiles } from '../support/run.js'

const folder = writeFiles(scratch('tests'), { 'package.json': { type: 'module' } })
const imports = "import { matcher, when, whenValue } from '@unions/helpers'"

/** Builds the first file for a server with Vite, and returns what that prints. */
async function served(files, plugins, options = {}) {
  const [entry] = Object.keys(files)
  await build({
    root: writeFiles(folder, files),
    configFile: false,
    logLevel: 'silent',
    plugins: [unions.vite(options), ...plugins],
    build: { ssr: entry, outDir: 'built', minify: false, sourcemap: true },
  })
  const built = join('built', entry.replace(/\.\w+$/, '.js'))
  expect(readFileSync(join(folder, built), 'utf8')).toContain('_unions_')
  return node(folder, '--enable-source-maps', built)
}

const vueApp = (component) => ({
  'vue.js': `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'
    import App from './App.vue'; console.log(await renderToString(createSSRApp(App)))`,
  'App.vue': component,
})
const svelteApp = (component) => ({
  'svelte.js':
    "import { render } from 'svelte/server'; import App from './App.svelte'; console.log(render(App).body)",
  'App.svelte': component,
})

describe('below a table of ten lines', () => {
  const withLine15 = (attributes, line) => `<script ${attributes}>
${imports}
const door: { type: string } = JSON.parse('{ "type": "t1" }')
const label = when(door, {
${Array.from({ length: 8 }, (_, n) => `  t${n}: () => ${n},`).join('\n')}
})

${line}
</script>`

  test('Svelte reports a mistake on its line', async () => {
    const app = svelteApp(withLine15('lang="ts"', 'const $ = label'))
    await expect(served(app, [svelte()])).rejects.toThrow(/App\.svelte:15:/)
  })

  test('Vue reports a mistake on its line', async () => {
    const app = vueApp(withLine15('setup lang="ts"', 'defineProps({ a: { default: label } })'))
    await expect(served(app, [vue()])).rejects.toThrow(/15 *\| +defineProps/)
  })

  test("Vue's source map leads to the line that threw", async () => {
    const app = vueApp(withLine15('setup lang="ts"', "throw new Error('here' + label)"))
    await expect(served(app, [vue()])).rejects.toThrow(/App\.vue:15:7/)
  })

  test('debug says once what it left alone in a Vue component, and nothing else', async () => {
    const script = withLine15('setup lang="ts"', 'const table = { _: () => 1 }; when(door, table)')
    const app = vueApp(`${script}<template>{{ label }}</template>`)
    expect(await printedByDebug(() => served(app, [vue()], { debug: true }))).toEqual([
      `${join(folder, 'App.vue')}:15:31 left when alone: the table is from elsewhere`,
    ])
  })
})

test("a component's script is rewritten by itself, if the whole came too late", async () => {
  const script = `${imports}\nconst label: string = when(door, { open: () => 'O' })`
  const id = join(folder, 'App.vue?vue&type=script&setup=true&lang.ts')
  expect((await unions.rollup().transform.handler(script, id)).code).toContain('=== "open"')
})

test("Vue's defineProps can hold a chain and a table", async () => {
  const app = vueApp(`<script setup>
    ${imports}
    import { cases } from '@unions/pattern'
    defineProps({
      size: { default: () => cases({ n: 1 }).on({ n: (n) => n > 0 }, () => 'big').exhaustive() },
      step: { default: () => whenValue(1, { 1: () => 'one' }) },
    })
    </script><template><p>{{ size }} {{ step }}</p></template>`)
  expect(await served(app, [vue()])).toContain('<p>big one</p>')
})

test('in Svelte, the parameter of a handler can be named as a store is', async () => {
  const app = svelteApp(`<script>
    ${imports}
    import { readable } from 'svelte/store'
    const door = readable({ type: 'open' })
    const label = $derived(when($door, { open: ($door) => $door.type }))
    </script><p>{label} {$door.type}</p>`)
  expect(await served(app, [svelte()])).toContain('<p>open open</p>')
})

test('a name that is escaped so as not to end the script stays so', async () => {
  const script = `${imports}
    const label = whenValue('<\\/script>', { '<\\/script>': () => 'end' })`
  expect(
    await served(vueApp(`<script setup>${script}</script><template>{{ label }}</template>`), [
      vue(),
    ]),
  ).toContain('end')
  expect(await served(svelteApp(`<script>${script}</script>{label}`), [svelte()])).toContain('end')
})

test('a component keeps an import that only its markup uses after the rewrite', async () => {
  const call = "whenValue('a', { a: () => 'A' })"
  const app = svelteApp(`<script>${imports}; const a = ${call}</script><p>{a}{${call}}</p>`)
  expect(await served(app, [svelte()])).toContain('<p>AA</p>')
})

test("unplugin-auto-import supplies a name that is also a handler's parameter", async () => {
  const source = `${imports}
    const area = when(JSON.parse('{ "type": "rect", "w": 2, "h": 3 }'), { rect: ({ w, h }) => w * h })
    console.log(h('p', area).children)`
  const plugins = [autoImport({ imports: ['vue'], dts: false })]
  expect(await served({ 'area.js': source }, plugins)).toBe('6\n')
})

test('React Compiler still memoises a component whose handlers are methods', async () => {
  const source = `${imports}
    export function Icon({ door }) { return when(door, { open() { return <b /> } }) }`
  const filename = join(folder, 'Icon.jsx')
  const rewritten = await unions.rollup().transform.handler(source, filename)
  const { code } = await transformAsync(rewritten?.code ?? source, {
    filename,
    configFile: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: [compiler],
  })
  expect(code).toContain('react/compiler-runtime')
})

describe('a table of 400 dotted names', () => {
  const each = (write) => Array.from({ length: 400 }, (_, n) => write(n))
  const call = `whenValue(n, { ${each((n) => `[Kind.T${n}]: () => 'is ${n}'`)} })`
  const start = `${imports}\nconst Kind = { ${each((n) => `T${n}: ${n}`)} }`

  test.each([
    ['esbuild', { minify: true }],
    ['rollup', {}],
    ['webpack', { optimization: { minimize: true } }],
    ['rspack', { optimization: { minimize: true } }],
  ])('is not nested too deeply for %s', async (name, config) => {
    writeFiles(folder, { 'large.js': `${start}\nfor (const n of [0, 399]) console.log(${call})` })
    const code = await bundlers[name](join(folder, 'large.js'), [unions[name]()], config)
    expect(node(writeFiles(folder, { 'large.cjs': code }), 'large.cjs')).toBe('is 0\nis 399\n')
  })

  test('is not nested too deeply for React Compiler', async () => {
    const filename = join(folder, 'Label.jsx')
    const source = `${start}\nexport const Label = ({ n }) => <b>{${call}}</b>`
    const rewritten = await unions.rollup().transform.handler(source, filename)
    const { code } = await transformAsync(rewritten.code, {
      filename,
      configFile: false,
      parserOpts: { plugins: ['jsx'] },
      plugins: [compiler],
    })
    expect(code).toContain('react/compiler-runtime')
  })
})

test('React Compiler does not take a matcher for a component', async () => {
  const source = `${imports}
    import { renderToString } from 'react-dom/server'
    const Icon = matcher({ a: () => <b />, b: ({ n }) => <i>{n}</i> })
    console.log(renderToString([{ type: 'a' }, { type: 'b', n: 1 }].map(Icon)))`
  const reactCompiler = {
    name: 'React Compiler',
    enforce: 'pre',
    transform: (code, filename) =>
      filename.endsWith('.jsx')
        ? transformAsync(code, {
            filename,
            configFile: false,
            parserOpts: { plugins: ['jsx'] },
            plugins: [compiler],
          }).then(({ code }) => code)
        : undefined,
  }
  expect(await served({ 'icons.jsx': source }, [reactCompiler])).toBe('<b></b><i>1</i>\n')
})

test.each([
  ['a call', "import { when } from '@unions/helpers'", 'when(v, { a: () => 1 })'],
  ['a namespace', "import * as core from '@unions/core'", 'core.match(v, { a: () => 1 })'],
  [
    'oneOf and none',
    "import { none, oneOf, when } from '@unions/helpers'",
    "when(v, { .../* @__PURE__ */ oneOf(v, ['a'], f), [none]: /* @__PURE__ */ f() })",
  ],
  [
    'an import that only oneOf takes',
    "import { oneOf, when } from '@unions/helpers'; import { sample } from '@unions/samples'",
    "when(v, { ...oneOf(sample, ['a'], f) })",
  ],
  [
    'a chain beside one that is left alone',
    "import { anyOf, cases } from '@unions/pattern'",
    'cases(v).on(/* @__PURE__ */ anyOf(1, 2), f).otherwise(f), cases(v).on(f, f).on(f(), f).exhaustive()',
  ],
  [
    'a pure matcher',
    "import { matcher } from '@unions/helpers'",
    'f(/* @__PURE__ */ matcher({ a: () => 1 }))',
  ],
  [
    'a pure statement',
    "import { when } from '@unions/helpers'",
    'f()\n/* @__PURE__ */ when(v, { a: () => 1 })',
  ],
])('Rollup, with our packages external, has no warning for %s', async (_, imports, body) => {
  writeFiles(folder, { 'library.js': `${imports}\nexport function run(v, f) {\n${body}\n}` })
  const warnings = []
  const bundle = await rollup({
    input: join(folder, 'library.js'),
    external: /^@unions/,
    plugins: [unions.rollup()],
    onwarn: ({ message }) => warnings.push(message),
  })
  await bundle.generate({})
  expect(warnings).toEqual([])
  expect(bundle.cache.modules[0].code).toContain('_unions_')
})

describe('rollup-plugin-typescript2', () => {
  const compilerOptions = { strict: true, target: 'es2022', moduleResolution: 'bundler', types: [] }
  const checker = () =>
    typescript({ cwd: folder, clean: true, include: ['**/*.ts'], tsconfig: 'tsconfig.json' })
  const built = (result, plugins, name = 'rollup') => {
    writeFiles(folder, {
      'tsconfig.json': { compilerOptions, files: ['checked.ts'] },
      'checked.ts': `import { when } from '@unions/helpers'
        const label = (v: { type: 'a'; n: number }): number => when(v, { a: (a) => ${result} })
        console.log(label({ type: 'a', n: 7 }))`,
    })
    return bundlers[name](join(folder, 'checked.ts'), plugins)
  }

  test('listed first, checks the source, which is then rewritten', async () => {
    expect(await built('a.n', [checker(), unions.rollup()])).toContain('_unions_')
  })

  test.each(['rollup', 'rolldown'])(
    'listed second in %s, checks the source, and debug says what to do',
    async (name) => {
      const plugins = () => [unions[name]({ debug: true }), checker()]
      expect(await printedByDebug(() => built('a.n', plugins(), name))).toEqual([
        `${join(folder, 'checked.ts')} left alone: list this plugin after rollup-plugin-typescript2`,
      ])
      await printedByDebug(() =>
        expect(built('a.m', plugins(), name)).rejects.toThrow(/TS2339.*'m'/),
      )
    },
  )
})

test.each([
  ["cases({ state_: 'open' }).on({ state_: 'open' }, yes).otherwise(no)"],
  ['cases({ state_: undefined }).on({ state_: anything }, yes).otherwise(no)'],
  ['cases({ state_: yes.name }).on({ state_: yes.name }, yes).otherwise(no)'],
  ["cases({ 'state_': 1 }).on({ state_: 1 }, no).on({ 'state_': 1 }, yes).otherwise(no)"],
  ["cases({ state_: 1 }).on({ [/* @__KEY__ */ 'state_']: 1 }, yes).otherwise(no)"],
  ["when({ kind_: 'a' }, /* @__KEY__ */ 'kind_', { a: yes })"],
  ['when({ type: Object.keys({ open_: 0 })[0] }, { open_: yes })'],
])("under esbuild's mangleProps, %s still matches", async (call) => {
  writeFiles(folder, {
    'mangled.js': `${imports}; import { anything, cases } from '@unions/pattern'
      const yes = () => 'yes', no = () => 'no'
      console.log(${call})`,
  })
  for (const plugins of [[], [unions.esbuild()]]) {
    const code = await bundlers.esbuild(join(folder, 'mangled.js'), plugins, { mangleProps: /._$/ })
    expect(node(writeFiles(folder, { 'mangled.out.js': code }), 'mangled.out.js')).toBe('yes\n')
  }
})
