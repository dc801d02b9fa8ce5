import { defineConfig } from 'tsup'

// Every package builds with this file, from its own folder.
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  tsconfig: '../tsconfig.json',
  dts: true,
  clean: true,
})
