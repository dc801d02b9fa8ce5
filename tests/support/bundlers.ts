// Each bundles `entry` with the given plugins, and returns the code with an inline source map if asked.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import { rolldown } from 'rolldown'
import { rollup } from 'rollup'
import * as vite from 'vite'
import webpack from 'webpack'

const withMap = ({ code, map }) => (map ? `${code}\n//# sourceMappingURL=${map.toUrl()}` : code)

/** Names are kept where there is a plugin, for its test to look at. */
const likeWebpack =
  (bundler) =>
  async (entry, plugins, { sourcemap, ...config } = {}) => {
    const path = `${entry}.out`
    const stats = await promisify(bundler)({
      mode: 'production',
      entry,
      plugins,
      devtool: sourcemap ? 'inline-source-map' : false,
      optimization: { minimize: plugins.length === 0 },
      output: { path },
      ...config,
    })
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
    return readFileSync(join(path, 'main.js'), 'utf8')
  }

export const bundlers = {
  async esbuild(entry, plugins, { sourcemap, ...config } = {}) {
    const { outputFiles } = await esbuild.build({
      entryPoints: [entry],
      plugins,
      bundle: true,
      format: 'esm',
      minifyWhitespace: true,
      sourcemap: sourcemap && 'inline',
      write: false,
      logLevel: 'silent',
      ...config,
    })
    return outputFiles[0].text
  },

  async rollup(input, plugins, { sourcemap } = {}) {
    const bundle = await rollup({ input, plugins: [...plugins, nodeResolve()], logLevel: 'silent' })
    return withMap((await bundle.generate({ sourcemap })).output[0])
  },

  async rolldown(input, plugins, { sourcemap, ...config } = {}) {
    const bundle = await rolldown({ input, plugins, logLevel: 'silent', ...config })
    return (await bundle.generate({ sourcemap: sourcemap && 'inline' })).output[0].code
  },

  async vite(entry, plugins, { sourcemap, ...config } = {}) {
    const build = {
      lib: { entry, formats: ['es'] },
      minify: false,
      write: false,
      sourcemap: sourcemap && 'inline',
    }
    const [{ output }] = await vite.build({
      configFile: false,
      logLevel: 'error',
      plugins,
      build,
      ...config,
    })
    return output[0].code
  },

  webpack: likeWebpack(webpack),
  rspack: likeWebpack(rspack),
}
