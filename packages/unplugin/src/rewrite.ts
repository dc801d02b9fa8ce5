import MagicString, { type SourceMap } from 'magic-string'
import { dispatcherOf } from './dispatcher.js'
import { Emitter } from './emitter.js'
import { visitCalls } from './parse.js'
import { planFor } from './plan.js'

export interface Rewritten {
  /** Absent if nothing changed. */
  output: { code: string; map: SourceMap } | undefined
  /** A line for each call that was left alone: where, and why. */
  left: string[]
}

/** Rewrites the calls in one file. */
export function rewrite(code: string, file: string): Rewritten {
  const source = new MagicString(code)
  const emitter = new Emitter(source)
  const left: string[] = []

  const problem = visitCalls(code, file, (call) => {
    const dispatcher = dispatcherOf(call)
    if (!dispatcher) return
    const plan = planFor(call, dispatcher)
    if (typeof plan !== 'string') return emitter.emit(call, plan)
    const { line = 0, column = 0 } = call.node.loc?.start ?? {}
    left.push(`${file}:${line}:${column + 1} left ${dispatcher} alone: ${plan}`)
  })
  if (problem) return { output: undefined, left: [`${file} left alone: ${problem}`] }
  if (!source.hasChanged()) return { output: undefined, left }

  const map = source.generateMap({ source: file, includeContent: true, hires: 'boundary' })
  return { output: { code: source.toString(), map }, left }
}
