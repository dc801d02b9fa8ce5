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
})
