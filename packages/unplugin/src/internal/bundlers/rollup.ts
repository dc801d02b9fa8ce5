import { createFilter } from '@rollup/pluginutils'
import type { UnpluginOptions } from 'unplugin'
import type { Options } from '../../options.js'
import { report } from '../rewriting/notes.js'
import { ourPackages, rewrite } from '../rewriting/rewrite.js'
import { languageOf } from '../rewriting/scripts.js'

interface VitestContext {
  vitest: { config: { coverage: { enabled: boolean } } }
}

/** A part of a component, which Vue or Svelte asks for apart. Its name ends with its language. */
const partOfComponent = /\.(vue|svelte)\?(vue|svelte)&type=/

/** For Rollup, and the bundlers that take its plugins: Vite and Rolldown. */
export function rollupHooks(options: Options): Partial<UnpluginOptions> {
  const included = createFilter(options.include, options.exclude)
  let measuresCoverage = false
  let isCheckedLater = false
  const rollup = {
    // rollup-plugin-typescript2 checks the types of whatever it is handed, even rewritten code.
    buildStart({ plugins = [] }: { plugins?: readonly { name: string }[] }): void {
      const names = plugins.map(({ name }) => name)
      isCheckedLater = names.lastIndexOf('rpt2') > names.indexOf('@unions/unplugin')
    },
  }
  const vite = {
    ...rollup,
    // Coverage would count the branches that the rewrite adds, which no test is meant to reach.
    configureVitest({ vitest }: VitestContext): void {
      measuresCoverage = vitest.config.coverage.enabled
    },
  }

  return {
    // First, so that a component's script is still in it, and reported places are in the source.
    enforce: 'pre',
    rollup,
    rolldown: rollup as NonNullable<UnpluginOptions['rolldown']>,
    vite: vite as NonNullable<UnpluginOptions['vite']>,
    transform: {
      filter: { id: /^[^?]*\.([cm]?[jt]sx?|vue|svelte)(\?|$)/, code: ourPackages },
      handler(code: string, id: string, meta?: { moduleType?: string }) {
        const file = id.replace(/\?.*/, '')
        // Rolldown can be told to load a script as text.
        const isAsset = /^(text|base64|dataurl|binary|asset|copy)$/.test(meta?.moduleType ?? '')
        if (measuresCoverage || isAsset || !included(file)) return undefined
        if (isCheckedLater && !/\.[cm]?jsx?$/.test(file)) {
          const text = 'left alone: list this plugin after rollup-plugin-typescript2'
          report(options, file, [{ text }])
          return undefined
        }
        const isPart = partOfComponent.test(id)
        const { output, left } = rewrite(code, file, languageOf(isPart ? id : file))
        // A part's lines are not the file's, and the whole has been reported on.
        if (!isPart) report(options, file, left)
        return output
      },
    },
  }
}
