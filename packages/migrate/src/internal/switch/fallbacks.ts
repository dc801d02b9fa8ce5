// Handlers that have to be written anew, for the tags that no case names.
import type { Node, Statement } from 'typescript'
import { indentAt } from '../editing/lines.js'
import type { Rewrite } from '../editing/rewrite.js'
import { ts } from '../project/typescript.js'
import { contains, findAll, isTypeScript } from '../syntax/nodes.js'
import type { SwitchBranch } from './branches.js'
import {
  handlerStart,
  ignoringResult,
  mayEndWithoutResult,
  needsBrackets,
  resultOf,
} from './handlers.js'
import { hasTallLiteral } from './passing-through.js'
import type { SwitchPlan } from './plan.js'

/** The `_` of a `switch` with no `default`. `never` keeps a case that is added later an error. */
export function missingFallback(plan: SwitchPlan, indent: string, rewrite: Rewrite): string {
  if (plan.finalStatement) return copyAsHandler(plan.finalStatement, '', plan, indent, rewrite)
  const parameter = plan.isExhaustive && isTypeScript(rewrite.draft.file) ? '_unknown: never' : ''
  return `(${parameter}) => ${ignoringResult(plan, rewrite)}`
}

/** The fallback again, for a value with no tag, or `undefined` if it is too long to write twice. */
export function repeatedFallback(
  fallback: SwitchBranch | undefined,
  plan: SwitchPlan,
  indent: string,
  rewrite: Rewrite,
): string | undefined {
  const [statement = plan.finalStatement, ...others] = fallback?.statements ?? []
  if (!statement) return `() => ${ignoringResult(plan, rewrite)}`
  const isShort =
    others.length === 0 &&
    statement.getText().split('\n').length <= 5 &&
    findAll(statement, (it) => ts.isBlock(it) || ts.isIfStatement(it) || ts.isSwitchStatement(it))
      .length === 0 &&
    !hasTallLiteral(statement)
  if (!isShort) return undefined
  const lastLine =
    fallback && mayEndWithoutResult(fallback, plan, rewrite)
      ? `return ${ignoringResult(plan, rewrite)}${rewrite.draft.style.semicolon}`
      : ''
  // The parameter of `[none]` is `never` where the types allow no such value.
  const { subject } = plan
  const mentions = plan.isExhaustive ? subject.mentions : []
  return copyAsHandler(
    statement,
    lastLine,
    { ...plan, subject: { ...subject, mentions } },
    indent,
    rewrite,
  )
}

function copyAsHandler(
  statement: Statement,
  lastLine: string,
  plan: SwitchPlan,
  indent: string,
  rewrite: Rewrite,
): string {
  const start = handlerStart(statement, plan, rewrite)
  const result = resultOf(statement, plan)
  if (result) {
    const text = copyOf(result, plan, indent)
    return `${start} ${needsBrackets(result) ? `(${text})` : text}`
  }
  const inner = indent + rewrite.draft.style.indent
  const lines = [copyOf(statement, plan, inner), lastLine].filter((line) => line)
  return `${start} {${lines.map((line) => `\n${inner}${line}`).join('')}\n${indent}}`
}

/** A node's text for a line with another indentation, and with the handler's parameter in it. */
function copyOf(node: Node, { subject, literals }: SwitchPlan, indent: string): string {
  const { text } = node.getSourceFile()
  const changed = [...subject.mentions, ...literals].filter((each) => contains(node, each))
  let copy = ''
  let position = node.getStart()
  for (const part of changed.sort((one, other) => one.pos - other.pos)) {
    copy += text.slice(position, part.getStart())
    copy += literals.includes(part) ? `${part.getText()} as const` : subject.parameter
    position = part.end
  }
  copy += text.slice(position, node.end)
  return copy.replaceAll(`\n${indentAt(text, node.getStart())}`, () => `\n${indent}`)
}
