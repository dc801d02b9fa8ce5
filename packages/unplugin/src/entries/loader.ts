import { originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping'
import { createFilter } from '@rollup/pluginutils'
import { continued, readMap } from '../internal/bundlers/earlier-map.js'
import { type Note, report } from '../internal/rewriting/notes.js'
import { ourPackages, rewrite } from '../internal/rewriting/rewrite.js'
import type { Options } from '../options.js'

/** As much of a loader's context as is used here. Turbopack has no `_module`. */
interface LoaderContext {
  resourcePath: string
  _module?: { type?: string }
  environment?: { optionalChaining?: boolean }
  getOptions(): Options
  callback(error: null, content: string | Uint8Array, map?: unknown, meta?: unknown): void
}

const textOf = (content: string | Uint8Array): string =>
  typeof content === 'string' ? content : new TextDecoder().decode(content)

function inSource({ at, text }: Note, map: TraceMap): Note {
  const place = at && originalPositionFor(map, at)
  return { at: place?.line ? place : undefined, text }
}

function load(
  this: LoaderContext,
  content: string | Uint8Array,
  map?: object | string,
  meta?: unknown,
): void {
  const { resourcePath: file, _module: { type = 'javascript' } = {} } = this
  const options = this.getOptions()
  // A script that is imported as text, or copied as an asset, must stay as it is.
  const code = type.startsWith('javascript') ? textOf(content) : ''
  // Every script passes through here, so the filter is built only for one that names our packages.
  if (!ourPackages.test(code) || !createFilter(options.include, options.exclude)(file)) {
    this.callback(null, content, map, meta)
    return
  }
  // No loader comes after this one, to compile its output for an older target.
  const { output, left } =
    this.environment?.optionalChaining === false
      ? {
          output: undefined,
          left: [{ at: undefined, text: 'left alone: the target is older than ES2020' }],
        }
      : rewrite(code, file)

  const earlier = map && (left.length > 0 || output) ? readMap(map) : undefined
  report(options, file, earlier ? left.map((note) => inSource(note, earlier)) : left)
  if (output) this.callback(null, output.code, JSON.parse(continued(output.map, earlier)))
  else this.callback(null, content, map, meta)
}

/**
 * The plugin as a webpack loader, for Next.js under Turbopack. It takes the same options.
 * It is `raw`, and so is given bytes: a `.ts` file may be a video segment, which a string would spoil.
 *
 * @example
 * ```ts
 * const turbopack = { rules: { '*.{js,jsx,ts,tsx}': { loaders: ['@unions/unplugin/loader'] } } }
 * ```
 */
const loader: typeof load & { raw: boolean } = Object.assign(load, { raw: true })
export default loader
