// Writes the code of a branch as a handler.
import type { Statement } from 'typescript'
import type { Draft } from '../editing/draft.js'
import { afterTrailingComments, commentsIn, copyOf, indentAt } from '../editing/lines.js'
import { ts } from '../project/typescript.js'
import { isSequence } from '../syntax/nodes.js'
import { resultOf, type SwitchBranch } from './branches.js'
import { parameterFor } from './parameters.js'
import type { SwitchPlan } from './plan.js'

/** The handler, and the stretch of the file that it copies. `lineStart` is what precedes it on its line. */
export function handlerFor(
  branch: SwitchBranch,
  { subject }: SwitchPlan,
  lineStart: string,
  draft: Draft,
): { code: string; start: number; end: number } {
  const { style } = draft
  const { text } = draft.file
  const { holder, statements, assignment } = branch
  const { parameter, changes } = parameterFor(branch, subject.mentions.get(branch) ?? [], draft)
  const indent = indentAt(lineStart, 0)
  const inner = indent + style.indent
  const [first, last] = [statements[0], statements.at(-1)] as [Statement, Statement]

  if (first === last && (assignment || ts.isReturnStatement(last))) {
    const result = resultOf(branch)
    const [start, end] = result
      ? [result.getStart(), result.end]
      : [last.getStart(), last.getStart()]
    const body = (at: string): string => {
      const copy = copyOf(text, start, end, at, changes) || 'undefined'
      return copy.startsWith('{') || (result && isSequence(result)) ? `(${copy})` : copy
    }
    const beside = `${parameter} => ${body(indent)}`
    // As formatters do: a body that does not open a bracket goes below, unless it fits on the line.
    const fits = (lineStart + beside).length < style.width || /^[[({]|^.*[[({]\r?\n/.test(body(''))
    return { code: fits ? beside : `${parameter} =>\n${inner}${body(inner)}`, start, end }
  }

  const start = first.getStart()
  const commentsStart = Math.max(first.pos, branch.start)
  const end = afterTrailingComments(text, last.end)
  const copy = (from: number, to: number): string => copyOf(text, from, to, inner, changes)
  const code = assignment
    ? copy(start, last.getStart()) +
      [
        ...commentsIn(text, last.getStart(), assignment.value.getStart(), inner),
        `return ${copy(assignment.value.getStart(), end)}`,
      ].join(`\n${inner}`)
    : copy(start, end)
  const lines = [
    ...commentsIn(text, commentsStart, start, inner),
    code,
    ...commentsIn(text, end, holder.end, inner),
  ]
  const block = `{\n${inner}${lines.join(`\n${inner}`)}\n${indent}}`
  return { code: `${parameter} => ${block}`, start: commentsStart, end: Math.max(end, holder.end) }
}
