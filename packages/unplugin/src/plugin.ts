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
 * It has a method for each bundler. `@unions/unplugin/vite` and the other entries each export one
 * of them.
 *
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
