// Each bundles `entry` with the given plugins, and returns the code. Names are kept for a plugin's test.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import * as esbuild from 'esbuild'
import { rollup } from 'rollup'
import * as vite from 'vite'
import webpack from 'webpack'

export const bundlers = {
  async esbuild(entry, plugins) {
    const options = {
      bundle: true,
      format: 'esm',
      minifyWhitespace: true,
      write: false,
      logLevel: 'error',
    }
    const { outputFiles } = await esbuild.build({ entryPoints: [entry], plugins, ...options })
    return outputFiles[0].text
  },

  async rollup(input, plugins) {
    const bundle = await rollup({ input, plugins: [...plugins, nodeResolve()], logLevel: 'silent' })
    return (await bundle.generate({})).output[0].code
  },

  async vite(entry, plugins) {
    const build = { lib: { entry, formats: ['es'] }, minify: false, write: false }
    const [{ output }] = await vite.build({ configFile: false, logLevel: 'error', plugins, build })
    return output[0].code
  },

  async webpack(entry, plugins) {
    const path = join(dirname(entry), 'webpack')
    const optimization = { minimize: plugins.length === 0 }
    const stats = await promisify(webpack)({
      mode: 'production',
      entry,
      plugins,
      optimization,
      output: { path },
    })
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
    return readFileSync(join(path, 'main.js'), 'utf8')
  },
}
