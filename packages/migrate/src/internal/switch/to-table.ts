import type { VariableDeclaration } from 'typescript'
import { Obstacle } from '../candidate.js'
import { afterTrailingComments, commentsIn, indentAt } from '../editing/lines.js'
import type { Rewrite } from '../editing/rewrite.js'
import { aroundHandler } from '../editing/tables.js'
import { ts } from '../project/typescript.js'
import { contains, isSequence } from '../syntax/nodes.js'
import { keyArgument } from '../syntax/tags.js'
import { membersOf } from '../syntax/types.js'
import { functionAround } from './flow.js'
import { handlerFor } from './handlers.js'
import { isAbsentLabel } from './labels.js'
import type { SwitchPlan } from './plan.js'
import { isWritten, mentionsOf } from './variables.js'

/** A property of the table, with the comments above it and after its comma. */
interface TableEntry {
  code: string
  above?: string[]
  after?: string[]
  followsEmptyLine?: boolean
}

/** Replaces the whole `switch` with a call to `when` or `whenValue`. */
export function convertToTable(plan: SwitchPlan, rewrite: Rewrite): void {
  const {
    file: { text },
    checker,
    style,
  } = rewrite.draft
  const {
    statement,
    branches,
    declaration,
    subject: { value, key },
  } = plan
  const outer = indentAt(text, statement.getStart())
  const inner = outer + style.indent
  const members = membersOf(checker.getTypeAtLocation(value), checker)
  const valueAndKey = `${isSequence(value) ? `(${value.getText()})` : value.getText()}, ${key === undefined ? '' : keyArgument(key, members, style)}`

  const entries = entriesOf(plan, valueAndKey, inner, rewrite)
  const lastHolder = branches.at(-1)?.holder ?? statement
  const end =
    lastHolder.end > statement.end ? afterTrailingComments(text, lastHolder.end) : statement.end
  const lines = [
    ...commentsIn(text, statement.getStart(), value.getStart(), inner),
    ...commentsIn(text, value.end, statement.caseBlock.getStart(), inner),
    ...entries.flatMap(({ code, above = [], after = [], followsEmptyLine }, at) => {
      const comma = at < entries.length - 1 ? ',' : style.lastComma
      const [beside, ...below] = after
      return [
        ...(followsEmptyLine && at > 0 ? [''] : []),
        ...above,
        `${code}${comma}${beside ? ` ${beside}` : ''}`,
        ...below,
      ]
    }),
    ...commentsIn(text, afterTrailingComments(text, lastHolder.end), end, inner),
  ]
  const table = `{${lines.map((line) => `\n${inner}${line}`).join('')}\n${outer}}`
  const call = `${rewrite.use(key === undefined ? 'whenValue' : 'when')}(${valueAndKey}${table})`
  if (declaration) openDeclaration(declaration, plan, rewrite)
  rewrite.replace(
    statement.getStart(),
    end,
    `${declaration ? '' : 'return '}${call}${terminatorAt(end, rewrite)}`,
  )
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
    const { clauses, holder, codeStart, labels, isDefault } = branch
    const isForAbsent = labels.some((label) => isAbsentLabel(label, draft.checker))
    const name = isDefault ? '_' : isForAbsent ? 'none' : labels
    const [opening, closing] = aroundHandler(name, valueAndKey, indent, rewrite)
    const lineStart = `${indent}${opening}`.split('\n').at(-1) as string
    const [code, comments] = handlerFor(branch, plan, lineStart, draft)
    const start = (clauses[0] ?? holder).getStart()
    const labelComments = commentsIn(text, start, codeStart, indent).filter(
      (it) => !opening.includes(it),
    )
    entries.push({
      code: opening + code + closing,
      above: [...commentsIn(text, position, start, indent), ...labelComments],
      after: comments,
      followsEmptyLine: clauses.length > 0 && /\n\s*\n/.test(text.slice(position, start)),
    })
    if (isDefault) repeatForNone(code, plan.subject.mentions.has(branch))
    position = afterTrailingComments(text, holder.end)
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
  { statement, assignments }: SwitchPlan,
  rewrite: Rewrite,
): void {
  const isAssignedLater = assignments
    .slice(0, 1)
    .flatMap(({ left }) => mentionsOf(left, functionAround(statement), rewrite.draft.checker))
    .some((mention) => isWritten(mention) && !contains(statement, mention))
  if (!isAssignedLater)
    rewrite.replace(parent.getStart(), parent.getStart() + 'let'.length, 'const')
  rewrite.replace(
    name.end,
    statement.getStart(),
    `${type ? `: ${type.getFullText().trim()}` : ''} = `,
  )
}

/** Unlike a `switch`, a call would run on into a next line that starts with a bracket. */
function terminatorAt(end: number, { draft: { file, style } }: Rewrite): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true)
  scanner.setText(file.text, end)
  scanner.scan()
  return /^[([`+\-/<]/.test(scanner.getTokenText()) ? ';' : style.semicolon
}
