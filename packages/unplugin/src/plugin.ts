import { createUnplugin, type UnpluginInstance } from 'unplugin'
import { esbuildHooks } from './internal/bundlers/esbuild.js'
import { rollupHooks } from './internal/bundlers/rollup.js'
import { webpackHooks } from './internal/bundlers/webpack.js'
import type { Options } from './options.js'

// unplugin's own adapters for these three read or rewrite files that the plugin must leave alone.
const ownHooks = { esbuild: esbuildHooks, webpack: webpackHooks, rspack: webpackHooks }

/**
 * The bundler plugin, which compiles calls such as `when` and `cases` into plain comparisons.
 *
 * It has a method for each bundler. Each is also the default export of an entry of that name, such
 * as `@unions/unplugin/vite`.
 *
 * @signature unions.vite(options)
 * @signature unions.rollup(options)
 * @signature unions.rolldown(options)
 * @signature unions.esbuild(options)
 * @signature unions.webpack(options)
 * @signature unions.rspack(options)
 * @param options - Optional. The `Options` choose the files, and turn on `debug`.
 * @returns A plugin, to add to that bundler's `plugins`.
 * @example
 * ```ts
 * import { unions } from '@unions/unplugin'
 *
 * const plugins = [unions.vite({ debug: true })]
 * ```
 */
export const unions: UnpluginInstance<Options | undefined, false> = /* @__PURE__ */ createUnplugin(
  (options, { framework }) => ({
    name: '@unions/unplugin',
    ...(ownHooks[framework as keyof typeof ownHooks] ?? rollupHooks)(options ?? {}),
  }),
)
