import type { Options } from '../../options.js'

/** Why a call, or without a place a whole file, was left alone. */
export interface Note {
  at?: { line: number; column: number } | undefined
  text: string
}

export function report({ debug }: Options, file: string, notes: Note[]): void {
  if (!debug) return
  for (const { at, text } of notes) {
    const place = at ? `:${at.line}:${at.column + 1}` : ''
    console.info(`[@unions/unplugin] ${file}${place} ${text}`)
  }
}
