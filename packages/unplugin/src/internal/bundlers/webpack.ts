import { fileURLToPath } from 'node:url'
import type { UnpluginOptions } from 'unplugin'
import type { Options } from '../../options.js'

/** For webpack and Rspack. */
export function webpackHooks(options: Options): Partial<UnpluginOptions> {
  const rule = {
    // Last, so that a loader which checks types, or turns a file into text, sees the source.
    enforce: 'post',
    test: /\.([cm]?[jt]sx?|vue|svelte)$/,
    // Both this file and the loader are built into one folder.
    use: [{ loader: fileURLToPath(new URL('./loader.cjs', import.meta.url)), options }],
  }
  const addRule = (compiler: { options: { module: { rules: unknown[] } } }): void => {
    compiler.options.module.rules.unshift(rule)
  }
  return { webpack: addRule, rspack: addRule }
}
