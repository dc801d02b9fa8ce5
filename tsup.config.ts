import { copyFile } from 'node:fs/promises'
import { basename } from 'node:path'
import { defineConfig, type Options } from 'tsup'

const bundlers = ['esbuild', 'loader', 'rolldown', 'rollup', 'rspack', 'vite', 'webpack']

/** `require` gives an entry's default export itself, as ESLint and the bundlers expect. */
const defaultExports: Options = { splitting: true, cjsInterop: true }

/** The packages that have other entries than `src/index.ts`, by folder. */
const byPackage: Record<string, Options> = {
  // The second entry is for our other packages. The two differ only in their types, so one bundle
  // serves both. A shared chunk would cost users bytes.
  core: {
    entry: { index: 'src/internal/index.ts' },
    dts: { entry: { index: 'src/index.ts', internal: 'src/internal/index.ts' } },
  },
  unplugin: {
    ...defaultExports,
    entry: {
      index: 'src/index.ts',
      ...Object.fromEntries(bundlers.map((name) => [name, `src/entries/${name}.ts`])),
    },
    shims: true,
    // oxc-walker is bundled. As a dependency, its peer range would clash with the Rolldown of Vite 8.0.
    onSuccess: () => copyFile('../../node_modules/oxc-walker/LICENCE', 'dist/oxc-walker.LICENCE'),
  },
  'eslint-plugin': {
    ...defaultExports,
    entry: ['src/index.ts', 'src/internal/check-typescript.ts'],
  },
  migrate: { entry: ['src/cli.ts'], format: ['esm'], dts: false },
}

// Every package builds with this file, from its own folder.
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  tsconfig: '../tsconfig.json',
  dts: true,
  clean: true,
  ...byPackage[basename(process.cwd())],
})
