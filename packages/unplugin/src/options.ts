import { createFilter } from '@rollup/pluginutils'

/**
 * The plugin's options.
 *
 * @example
 * ```ts
 * const options: Options = { exclude: /node_modules/, debug: true }
 * ```
 */
export interface Options {
  /** The files to rewrite, as globs or expressions. By default, every script and component. */
  include?: string | RegExp | readonly (string | RegExp)[]
  /** The files to leave as they are. By default, none. */
  exclude?: string | RegExp | readonly (string | RegExp)[]
  /** Print each call that was left alone, with its place and the reason. */
  debug?: boolean
}

/** Why a call, or without a place a whole file, was left alone. */
export interface Note {
  at?: { line: number; column: number } | undefined
  text: string
}

export function isIncluded({ include, exclude }: Options): (file: string) => boolean {
  return createFilter(include, exclude)
}

export function report({ debug }: Options, file: string, notes: Note[]): void {
  if (!debug) return
  for (const { at, text } of notes) {
    const place = at ? `:${at.line}:${at.column + 1}` : ''
    console.info(`[@unions/unplugin] ${file}${place} ${text}`)
  }
}
