// Writes the code of a branch as a handler.
import type { Node, Statement } from 'typescript'
import type { Draft } from '../editing/draft.js'
import { afterTrailingComments, commentsIn, copyOf, indentAt } from '../editing/lines.js'
import { ts } from '../project/typescript.js'
import { isSequence } from '../syntax/nodes.js'
import type { SwitchBranch } from './branches.js'
import { parameterFor } from './parameters.js'
import type { SwitchPlan } from './plan.js'

/** The handler, and the comments to follow its comma. `lineStart` is what precedes it on its line. */
export function handlerFor(
  branch: SwitchBranch,
  plan: SwitchPlan,
  lineStart: string,
  draft: Draft,
): [string, string[]] {
  const { style } = draft
  const { text } = draft.file
  const { holder, codeStart, statements } = branch
  const mentions = plan.subject.mentions.get(branch)
  const name = mentions && parameterFor(branch, mentions, draft)
  const arrow = `${name ? style.parameter(name) : '()'} =>`
  const changes = new Map<Node, string>(plan.literals.map((it) => [it, `${it.getText()} as const`]))
  for (const it of mentions ?? [])
    changes.set(it, (ts.isShorthandPropertyAssignment(it.parent) ? `${it.text}: ` : '') + name)

  const indent = indentAt(lineStart, 0)
  const inner = indent + style.indent
  const [first, last] = [statements[0], statements.at(-1)] as [Statement, Statement]
  const assigned = plan.assignments.find(({ parent }) => parent === last)?.right
  const end = afterTrailingComments(text, holder.end)

  if (first === last && (assigned || ts.isReturnStatement(last))) {
    const result = ts.isReturnStatement(last) ? last.expression : assigned
    const body = (at: string): string => {
      if (!result) return 'undefined'
      const copy = copyOf(text, result.getStart(), result.end, at, changes)
      return copy.startsWith('{') || isSequence(result) ? `(${copy})` : copy
    }
    const before = commentsIn(text, codeStart, (result ?? last).getStart(), inner)
    const beside = `${arrow} ${body(indent)}`
    // As formatters do: a body that does not open a bracket goes below, unless it fits on the line.
    const fits = (lineStart + beside).length < style.width || /^[[({]|^.*[[({]\r?\n/.test(body(''))
    return [
      fits && before.length === 0 ? beside : [arrow, ...before, body(inner)].join(`\n${inner}`),
      commentsIn(text, result?.end ?? last.getStart(), end, indent),
    ]
  }

  const codeEnd = afterTrailingComments(text, last.end)
  const copy = (from: number, to: number): string => copyOf(text, from, to, inner, changes)
  const code = assigned
    ? copy(first.getStart(), last.getStart()) +
      [
        ...commentsIn(text, last.getStart(), assigned.getStart(), inner),
        `return ${copy(assigned.getStart(), codeEnd)}`,
      ].join(`\n${inner}`)
    : copy(first.getStart(), codeEnd)
  const lines = [
    ...commentsIn(text, codeStart, first.getStart(), inner),
    code,
    ...commentsIn(text, codeEnd, end, inner),
  ]
  return [`${arrow} {\n${inner}${lines.join(`\n${inner}`)}\n${indent}}`, []]
}
