import { existsSync, readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { defineConfig } from 'tsup'

// Every package builds with this file, from its own folder.
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  tsconfig: '../tsconfig.json',
  dts: true,
  clean: true,
  // Core has a second entry, for our other packages. The two differ only in their types, so one
  // bundle serves both. A shared chunk would cost users bytes.
  ...(existsSync('src/internal/index.ts') && {
    entry: { index: 'src/internal/index.ts' },
    dts: { entry: { index: 'src/index.ts', internal: 'src/internal/index.ts' } },
  }),
  // The plugin has an entry for each bundler, whose default export is all that `require` gives.
  ...(existsSync('src/entries') && {
    entry: Object.fromEntries([
      ['index', 'src/index.ts'],
      ...readdirSync('src/entries').map((file) => [basename(file, '.ts'), `src/entries/${file}`]),
    ]),
    splitting: true,
    cjsInterop: true,
    shims: true,
  }),
  // ESLint expects `require` to give the plugin itself, which is the default export.
  ...(existsSync('src/internal/rules') && { splitting: true, cjsInterop: true }),
  // The codemod is a command, from which nobody imports.
  ...(existsSync('src/cli.ts') && { entry: ['src/cli.ts'], format: ['esm'], dts: false }),
})
