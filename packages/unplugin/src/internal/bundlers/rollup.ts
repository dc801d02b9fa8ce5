import type { UnpluginOptions } from 'unplugin'
import type { Options } from '../../options.js'
import { report } from '../rewriting/notes.js'
import { ourPackages, rewrite } from '../rewriting/rewrite.js'
import { isIncluded } from './is-included.js'

interface VitestContext {
  vitest: { config: { coverage: { enabled: boolean } } }
}

/** For Rollup, and the bundlers that take its plugins: Vite and Rolldown. */
export function rollupHooks(options: Options): Partial<UnpluginOptions> {
  const included = isIncluded(options)
  let measuresCoverage = false
  const vite = {
    // Coverage would count the branches that the rewrite adds, which no test is meant to reach.
    configureVitest({ vitest }: VitestContext): void {
      measuresCoverage = vitest.config.coverage.enabled
    },
  }

  return {
    // First, so that a component's script is still in it, and reported places are in the source.
    enforce: 'pre',
    vite: vite as NonNullable<UnpluginOptions['vite']>,
    transform: {
      filter: { id: /^[^?]*\.([cm]?[jt]sx?|vue|svelte)(\?|$)/, code: ourPackages },
      handler(code: string, id: string, meta?: { moduleType?: string }) {
        const file = id.replace(/\?.*/, '')
        // Rolldown can be told to load a script as text.
        const isAsset = /^(text|base64|dataurl|binary|asset|copy)$/.test(meta?.moduleType ?? '')
        if (measuresCoverage || isAsset || !included(file)) return undefined
        const { output, left } = rewrite(code, file)
        report(options, file, left)
        return output
      },
    },
  }
}
