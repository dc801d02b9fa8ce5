import type { Identifier, VariableDeclaration } from 'typescript'
import { Obstacle } from '../candidate.js'
import { afterTrailingComments, commentsIn, indentAt } from '../editing/lines.js'
import type { Rewrite } from '../editing/rewrite.js'
import { aroundHandler } from '../editing/tables.js'
import { ts } from '../project/typescript.js'
import { contains, isSequence, isWritten } from '../syntax/nodes.js'
import { keyArgument } from '../syntax/tags.js'
import { membersOf } from '../syntax/types.js'
import { handlerFor } from './handlers.js'
import { isForAbsent } from './labels.js'
import type { SwitchPlan } from './plan.js'
import { functionAround } from './surroundings.js'
import { mentionsOf } from './variables.js'

/** A property of the table, with the lines above it and the comments after its comma. */
interface TableEntry {
  code: string
  above?: string[]
  after?: string[]
}

/** Replaces the whole `switch` with a call to `when` or `whenValue`. */
export function convertToTable(plan: SwitchPlan, rewrite: Rewrite): void {
  const { file, checker, style } = rewrite.draft
  const { text } = file
  const { statement, branches, declaration } = plan
  const { value, key } = plan.subject
  const outer = indentAt(text, statement.getStart())
  const inner = outer + style.indent
  const members = membersOf(checker.getTypeAtLocation(value), checker)
  const valueAndKey = `${isSequence(value) ? `(${value.getText()})` : value.getText()}, ${key === undefined ? '' : keyArgument(key, members, style)}`

  const entries = entriesOf(plan, valueAndKey, inner, rewrite)
  const branchesEnd = afterTrailingComments(text, (branches.at(-1)?.holder ?? statement).end)
  const end = Math.max(branchesEnd, statement.end)
  const lines = [
    ...commentsIn(text, statement.getStart(), value.getStart(), inner),
    ...commentsIn(text, value.end, statement.caseBlock.getStart(), inner),
    ...entries.flatMap(({ code, above = [], after: [beside, ...below] = [] }, at) => {
      const comma = at < entries.length - 1 ? ',' : style.lastComma
      return [...above, `${code}${comma}${beside ? ` ${beside}` : ''}`, ...below]
    }),
    ...commentsIn(text, branchesEnd, end, inner),
  ]
  if (lines[0] === '') lines.shift()
  const table = `{${lines.map((line) => `\n${line && inner + line}`).join('')}\n${outer}}`
  const call = `${rewrite.use(key === undefined ? 'whenValue' : 'when')}(${valueAndKey}${table})`
  if (declaration) openDeclaration(declaration, plan, rewrite)
  const code = `${declaration ? '' : 'return '}${call}${terminatorAt(end, rewrite)}`
  rewrite.replace(statement.getStart(), end, code)
}

function entriesOf(
  plan: SwitchPlan,
  valueAndKey: string,
  indent: string,
  rewrite: Rewrite,
): TableEntry[] {
  const { draft } = rewrite
  const { text } = draft.file
  const entries: TableEntry[] = []
  const repeatForNone = (handler: string, needsValue: boolean): void => {
    if (!plan.needsNone) return
    if (needsValue || handler.includes('\n'))
      throw new Obstacle(
        'The value may have no tag, and `[none]` would have to repeat the default. Test for that before the switch.',
      )
    entries.push({ code: `[${rewrite.use('none')}]: ${handler}` })
  }

  let position = plan.statement.caseBlock.getStart()
  for (const branch of plan.branches) {
    const { start, holder, labels, isDefault } = branch
    const name = isDefault ? '_' : isForAbsent(branch, draft.checker) ? 'none' : labels
    const [opening, closing] = aroundHandler(name, valueAndKey, indent, rewrite)
    const lineStart = `${indent}${opening}`.split('\n').at(-1) as string
    const handler = handlerFor(branch, plan, lineStart, draft)
    const end = afterTrailingComments(text, holder.end)
    const gap = ts.isCaseOrDefaultClause(holder) && /\n\s*\n/.test(text.slice(position, start))
    const above = [...(gap ? [''] : []), ...commentsIn(text, position, start, indent)]
    const before = commentsIn(text, start, handler.start, indent).filter(
      (it) => !opening.includes(it),
    )
    const after = commentsIn(text, handler.end, end, indent)
    // A comment beside a label stays beside it, if the entry is one line and has no other.
    const [, ...laterLines] = text.slice(holder.getStart(), handler.start).split('\n')
    const isShort = laterLines.length === 1 && !handler.code.includes('\n')
    if (isShort && before.length === 1 && after.length === 0) after.push(...before)
    else above.push(...before)
    entries.push({ code: opening + handler.code + closing, above, after })
    if (isDefault) repeatForNone(handler.code, plan.subject.mentions.has(branch))
    position = end
  }
  if (plan.addedFallback) {
    entries.push({ code: `_: ${plan.addedFallback}` })
    repeatForNone(plan.addedFallback, false)
  }
  // An object is quicker to build if nothing follows its spreads.
  const isSpread = ({ code }: TableEntry): boolean => code.startsWith('...')
  return [...entries.filter((it) => !isSpread(it)), ...entries.filter(isSpread)]
}

/** Turns `let name: Type` into `const name: Type = `, for the call to follow. */
function openDeclaration(
  { parent, name, type }: VariableDeclaration,
  { statement }: SwitchPlan,
  rewrite: Rewrite,
): void {
  const mentions = mentionsOf(name as Identifier, functionAround(statement), rewrite.draft.checker)
  if (!mentions.some((it) => isWritten(it) && !contains(statement, it)))
    rewrite.replace(parent.getStart(), parent.getStart() + 'let'.length, 'const')
  rewrite.replace(
    name.end,
    statement.getStart(),
    `${type ? `: ${type.getFullText().trim()}` : ''} = `,
  )
}

/** Unlike a `switch`, a call would run on into more code on its line, or a line that starts with a bracket. */
function terminatorAt(end: number, { draft: { file, style } }: Rewrite): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true)
  scanner.setText(file.text, end)
  scanner.scan()
  const runsOn = scanner.hasPrecedingLineBreak() ? /^[([`+\-/<]/ : /^[^};]/
  return runsOn.test(scanner.getTokenText()) ? ';' : style.semicolon
}
