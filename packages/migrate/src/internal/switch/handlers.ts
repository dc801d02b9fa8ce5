// Turns the code of a branch into a handler, where it stands.
import type { Expression, Node, Statement } from 'typescript'
import {
  afterTrailingComments,
  commentsBetween,
  indentAt,
  isFirstOnLine,
  spansLines,
} from '../editing/lines.js'
import type { Rewrite } from '../editing/rewrite.js'
import { ts } from '../project/typescript.js'
import { contains, isTypeScript } from '../syntax/nodes.js'
import { awaits } from './awaiting.js'
import type { SwitchBranch } from './branches.js'
import { alwaysExits } from './flow.js'
import { finalAssignments } from './outcome.js'
import type { SwitchPlan } from './plan.js'

/** `async (shape) =>`, with only the parts that the code needs. */
export function handlerStart(code: Node, { subject }: SwitchPlan, rewrite: Rewrite): string {
  const isMentioned = subject.mentions.some((mention) => contains(code, mention))
  const parameters = isMentioned ? rewrite.draft.style.parameter(subject.parameter) : '()'
  return `${awaits(code) ? 'async ' : ''}${parameters} =>`
}

/** What a statement returns or assigns, if that is all it does. */
export function resultOf(
  statement: Statement | undefined,
  plan: SwitchPlan,
): Expression | undefined {
  if (statement && ts.isReturnStatement(statement)) return statement.expression
  return plan.assignments.find(({ parent }) => parent === statement)?.right
}

/** Whether an expression would be misread as the body of an arrow function. */
export function needsBrackets(result: Expression): boolean {
  const isSequence =
    ts.isBinaryExpression(result) && result.operatorToken.kind === ts.SyntaxKind.CommaToken
  return isSequence || result.getText().startsWith('{')
}

/** What a tag that no case names gives: no result, or the variable as it was. */
export function ignoringResult(plan: SwitchPlan, rewrite: Rewrite): string {
  if (plan.variable && !plan.declaration) return plan.variable.text
  // To the compiler this cannot happen, so `undefined` must not join the type of the result.
  return plan.isExhaustive && !plan.resultName && isTypeScript(rewrite.draft.file)
    ? 'undefined as never'
    : 'undefined'
}

/** Replaces a branch's labels with `before`, makes its code a function, and follows it with `after`. */
export function convertBranch(
  branch: SwitchBranch,
  [before, after]: [string, string],
  plan: SwitchPlan,
  rewrite: Rewrite,
): void {
  const { text } = rewrite.draft.file
  const { clause, clauses, block, statements } = branch
  const start = (clauses[0] ?? clause).getStart()
  const indent = indentAt(text, start)
  const opening = before + handlerStart(clause, plan, rewrite)
  const replaceHead = (end: number, head: string): void => {
    const gap = isFirstOnLine(text, start) ? `\n${indent}` : '\n'
    const comments = commentsBetween(text, start, end).map((it) => text.slice(it.pos, it.end) + gap)
    rewrite.replace(start, end, comments.join('') + head)
  }

  const [only, ...others] = statements
  const result = others.length === 0 ? resultOf(only, plan) : undefined
  const isCommented = (from: number, to: number): boolean =>
    commentsBetween(text, from, to).length > 0
  const codeStart = clause.statements.pos
  if (
    only &&
    result &&
    !isCommented(codeStart, result.getStart()) &&
    !isCommented(result.end, clause.end)
  ) {
    const [open, close] = needsBrackets(result) ? ['(', ')'] : ['', '']
    const { style } = rewrite.draft
    const lastLine = (indent + opening).split('\n').at(-1)
    const isLong = `${lastLine} ${result.getText()}${after}`.length > style.width
    // As formatters do: a body that does not open a bracket goes below, unless it fits on the line.
    const isBelow =
      (isLong || spansLines(text, only.getStart(), result.end)) && !/^[[({`]/.test(result.getText())
    const resultIndent = indent + (isBelow ? style.indent : '')
    replaceHead(result.getStart(), `${opening}${isBelow ? `\n${resultIndent}` : ' '}${open}`)
    const by = resultIndent.length - indentAt(text, result.getStart()).length
    rewrite.shift(result.getStart() + 1, result.end, by)
    rewrite.replace(result.end, clause.end, close + after)
    return
  }
  if (!only && !isCommented(codeStart, clause.end)) {
    replaceHead(clause.end, `${opening} ${ignoringResult(plan, rewrite)}${after}`)
    return
  }

  replaceHead(block ? block.getStart() + 1 : codeStart, `${opening} {`)
  for (const { left, operatorToken, right } of plan.assignments.filter((it) =>
    contains(clause, it),
  )) {
    // A line break after `return` would end the statement.
    const isBelow = spansLines(text, operatorToken.end, right.getStart())
    rewrite.replace(left.getStart(), operatorToken.end, isBelow ? 'return (' : 'return')
    if (isBelow) rewrite.insert(right.end, `\n${indentAt(text, left.getStart())})`)
    else if (right.getStart() === operatorToken.end) rewrite.insert(right.pos, ' ')
  }
  closeBody(branch, indent, after, plan, rewrite)
}

function closeBody(
  branch: SwitchBranch,
  indent: string,
  after: string,
  plan: SwitchPlan,
  rewrite: Rewrite,
): void {
  const { file, style } = rewrite.draft
  const { clause, block, statements, finalBreaks } = branch
  const lastLine = mayEndWithoutResult(branch, plan, rewrite)
    ? `\n${indent}${style.indent}return ${ignoringResult(plan, rewrite)}${style.semicolon}`
    : ''
  if (block) {
    const codeEnd = statements.at(-1)?.end ?? block.getStart() + 1
    rewrite.insert(afterTrailingComments(file.text, codeEnd), lastLine)
    rewrite.insert(block.end, after)
  } else {
    rewrite.insert(afterTrailingComments(file.text, clause.end), `${lastLine}\n${indent}}${after}`)
  }
  for (const statement of finalBreaks) rewrite.remove(statement.getStart(), statement.end)
}

/** Only a `default` can, such as one that logs the tag. */
export function mayEndWithoutResult(
  { statements }: SwitchBranch,
  plan: SwitchPlan,
  { draft: { checker } }: Rewrite,
): boolean {
  const last = statements.at(-1)
  if (plan.variable ? finalAssignments(last) : alwaysExits(statements)) return false
  const call = last && ts.isExpressionStatement(last) ? last.expression : undefined
  const declaration =
    call && ts.isCallExpression(call) && checker.getResolvedSignature(call)?.declaration
  // After `function assertNever(…): never`, the compiler would call a `return` unreachable.
  return !(
    declaration &&
    ts.isFunctionDeclaration(declaration) &&
    declaration.type?.kind === ts.SyntaxKind.NeverKeyword
  )
}
