import { createUnplugin, type UnpluginInstance } from 'unplugin'
import { rewrite } from './rewrite.js'

/**
 * The plugin's options.
 *
 * @example
 * ```ts
 * const options: Options = { debug: true }
 * ```
 */
export interface Options {
  /** Print each `match` or `when` that was left alone, with its place and the reason. */
  debug?: boolean
}

/**
 * Rewrites each `match` or `when` whose table is written inline into plain comparisons. Call
 * `unions.vite()`, `unions.rollup()`, `unions.esbuild()` or `unions.webpack()` for your bundler.
 *
 * @example
 * ```ts
 * const plugins = [unions.vite({ debug: true })]
 * ```
 */
export const unions: UnpluginInstance<Options | undefined, false> = /* @__PURE__ */ createUnplugin(
  (options) => ({
    name: '@unions/unplugin',
    // First, so that reported places are those in the source.
    enforce: 'pre',
    transform: {
      filter: { id: /^[^?]*\.[cm]?[jt]sx?(\?|$)/, code: /['"]@unions\/(core|helpers)['"]/ },
      handler(code: string, id: string) {
        const { output, left } = rewrite(code, id.replace(/\?.*/, ''))
        if (options?.debug) for (const note of left) console.info(`[@unions/unplugin] ${note}`)
        return output
      },
    },
  }),
)
