// The start and the end of a `switch`, which become those of a call.
import type { VariableDeclaration } from 'typescript'
import { commentsBetween, indentAt, isFirstOnLine } from '../editing/lines.js'
import type { Rewrite } from '../editing/rewrite.js'
import { ts } from '../project/typescript.js'
import { contains } from '../syntax/nodes.js'
import type { SwitchPlan } from './plan.js'
import { isWritten, mentionsOf, scopeOf } from './writes.js'

/** The indentation of the `switch`, and that of the handlers inside the call. */
export function indentsOf({ statement }: SwitchPlan, rewrite: Rewrite): [string, string] {
  const { file, style } = rewrite.draft
  const outer = indentAt(file.text, statement.getStart())
  return [outer, outer + style.indent]
}

/** Puts `before` and `after` around the value, and adapts the branches to being handlers. */
export function openCall(plan: SwitchPlan, before: string, after: string, rewrite: Rewrite): void {
  const { statement, subject, variable, declaration, resultName } = plan
  const { text } = rewrite.draft.file
  const call = (plan.isAwaited ? 'await ' : '') + before
  const valueStart = subject.value.getStart()
  if (declaration) {
    const keyword = declaration.parent.getStart()
    if (!isAssignedElsewhere(declaration, plan, rewrite))
      rewrite.replace(keyword, keyword + 'let'.length, 'const')
    rewrite.replaceCode(declaration.end, valueStart, ` = ${call}`)
  } else {
    const receiver = variable
      ? `${variable.text} =`
      : resultName
        ? `const ${resultName} =`
        : 'return'
    rewrite.replaceCode(statement.getStart(), valueStart, `${receiver} ${call}`)
  }
  const { caseBlock } = statement
  rewrite.replaceCode(subject.value.end, caseBlock.getStart() + 1, after)

  const first = caseBlock.clauses[0]?.getStart() ?? 0
  const [, inner] = indentsOf(plan, rewrite)
  if (isFirstOnLine(text, first))
    rewrite.shift(
      caseBlock.getStart() + 1,
      caseBlock.clauses.end,
      inner.length - indentAt(text, first).length,
    )
  for (const mention of subject.mentions)
    if (!ts.isIdentifier(mention) && contains(caseBlock, mention))
      rewrite.replaceNode(mention, subject.parameter)
  // Not an insertion, which a `switch` inside this one would make a second time.
  for (const literal of plan.literals.filter((each) => contains(caseBlock, each)))
    rewrite.replace(literal.getStart(), literal.end, `${literal.getText()} as const`)
}

/** What ends the call. Unlike a `switch`, it would run on into a next line that starts with a bracket. */
export function terminatorOf(
  { statement }: SwitchPlan,
  { draft: { file, style } }: Rewrite,
): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true)
  scanner.setText(file.text, statement.end)
  scanner.scan()
  return /^[([`+\-/<]/.test(scanner.getTokenText()) ? ';' : style.semicolon
}

function isAssignedElsewhere(
  { name }: VariableDeclaration,
  { statement }: SwitchPlan,
  { draft: { checker } }: Rewrite,
): boolean {
  return (
    ts.isIdentifier(name) &&
    mentionsOf(name, scopeOf(name, checker), checker).some(
      (mention) => isWritten(mention) && !contains(statement, mention),
    )
  )
}

/**
 * Replaces the closing brace, and any statement after it that became the fallback, with lines at the
 * indentation of the handlers and then one at that of the `switch`.
 */
export function closeCall(
  plan: SwitchPlan,
  innerLines: string[],
  lastLine: string | undefined,
  rewrite: Rewrite,
): void {
  const { statement, finalStatement, resultName } = plan
  const {
    file: { text },
    style,
  } = rewrite.draft
  const brace = statement.end - 1
  const outerLines = [
    ...(lastLine ? [lastLine] : []),
    ...(resultName
      ? [
          `if (${resultName} !== undefined) {`,
          `${style.indent}return ${resultName}${style.semicolon}`,
          '}',
        ]
      : []),
  ]
  if (innerLines.length + outerLines.length === 0) {
    rewrite.remove(brace, statement.end)
    return
  }
  const [outer, inner] = indentsOf(plan, rewrite)
  const comments = commentsBetween(text, statement.end, finalStatement?.getStart() ?? statement.end)
  const lines = [...comments.map(({ pos, end }) => text.slice(pos, end)), ...innerLines]
  const all = [
    ...lines.map((it) => `\n${inner}${it}`),
    ...outerLines.map((it) => `\n${outer}${it}`),
  ].join('')
  const isOwnLine = isFirstOnLine(text, brace)
  rewrite.replace(
    isOwnLine ? brace : text.slice(0, brace).trimEnd().length,
    (finalStatement ?? statement).end,
    isOwnLine ? all.slice(1 + outer.length) : all,
  )
}
