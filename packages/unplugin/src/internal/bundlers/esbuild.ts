import { readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createFilter } from '@rollup/pluginutils'
import type { UnpluginOptions } from 'unplugin'
import type { Options } from '../../options.js'
import { report } from '../rewriting/notes.js'
import { rewrite } from '../rewriting/rewrite.js'
import { type Language, languageOf } from '../rewriting/scripts.js'
import { continued, readMap } from './earlier-map.js'

/** Whatever cannot be read is esbuild's to report, or another plugin's to load. */
const read = (path: string | URL): Promise<string> => readFile(path, 'utf8').catch(() => '')

/** The language that esbuild will take a file for, if it takes it for code. */
function languageFor(file: string, loaders: Record<string, string> = {}): Language | undefined {
  const [longest] = Object.keys(loaders)
    .filter((ending) => ending && file.endsWith(ending))
    .sort((a, b) => b.length - a.length)
  if (!longest) return languageOf(file)
  return (['js', 'jsx', 'ts', 'tsx'] as const).find((language) => language === loaders[longest])
}

/** A manifest that cannot be parsed is esbuild's to report. */
function browserFieldOf(manifest: string): object {
  try {
    return JSON.parse(manifest.replace(/^\uFEFF/, '')).browser ?? {}
  } catch {
    return {}
  }
}

/** Whether its package's `browser` field leaves the file out. esbuild would use what we return. */
async function isDisabled(file: string, folder: string = dirname(file)): Promise<boolean> {
  const manifest = await read(join(folder, 'package.json'))
  if (!manifest) return folder !== dirname(folder) && isDisabled(file, dirname(folder))
  return Object.entries(browserFieldOf(manifest)).some(
    ([path, target]) => target === false && file.startsWith(join(folder, path)),
  )
}

/** The source map that a file names, if it has one. */
async function mapOf(code: string, file: string): Promise<string> {
  const url = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(code)?.[1]
  const base = pathToFileURL(file).href
  if (!url || !URL.canParse(url, base)) return ''
  const inline = /^data:[^,]*;base64,(.*)/.exec(url)?.[1]
  return inline ? Buffer.from(inline, 'base64').toString() : read(new URL(url, base))
}

/** esbuild lets one plugin load a file, so this one claims only those that it changes. */
export function esbuildHooks(options: Options): Partial<UnpluginOptions> {
  const included = createFilter(options.include, options.exclude)
  return {
    esbuild: {
      setup(build): void {
        build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async (args) => {
          const { path: file, suffix, pluginData } = args
          const language = languageFor(file, build.initialOptions.loader)
          // Each of these says that the file is meant for another plugin, or as something else.
          const isSpecial = suffix || pluginData !== undefined || args.with?.type
          if (!language || isSpecial || !included(file)) return undefined

          const code = await read(file)
          const { output, left } = rewrite(code, file, language)
          report(options, file, left)
          if (!output || (await isDisabled(file))) return undefined

          const map = continued(output.map, readMap(await mapOf(code, file)))
          const encoded = Buffer.from(map).toString('base64')
          // In two parts, or a tool that reads this file would take it for this file's own map.
          const comment = ['//#', `sourceMappingURL=data:application/json;base64,${encoded}`].join(
            ' ',
          )
          const contents = `${output.code}\n${comment}`
          return { contents, loader: 'default' }
        })
      },
    },
  }
}
