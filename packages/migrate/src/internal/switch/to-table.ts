import type { Expression } from 'typescript'
import { indentAt } from '../editing/lines.js'
import type { Rewrite } from '../editing/rewrite.js'
import { aroundHandler } from '../editing/tables.js'
import { canReadTwice } from '../syntax/symbols.js'
import { areTableNames, constantOf, isTableType, keyArgument } from '../syntax/tags.js'
import { membersOf } from '../syntax/types.js'
import type { SwitchBranch } from './branches.js'
import { missingFallback, repeatedFallback } from './fallbacks.js'
import { closeCall, indentsOf, openCall, terminatorOf } from './frame.js'
import { convertBranch } from './handlers.js'
import type { SwitchPlan } from './plan.js'

/** Converts to `when` or `whenValue`. False if a table would not behave as the `switch` does. */
export function convertToTable(plan: SwitchPlan, rewrite: Rewrite): boolean {
  const { file, checker, style } = rewrite.draft
  const { branches, subject } = plan
  const { value, key } = subject
  const fallback = branches.find(({ isDefault }) => isDefault)
  const forAbsent = branches.find((branch) => takesAllAbsent(branch, rewrite))
  const named = branches.filter((branch) => branch !== fallback && branch !== forAbsent)
  const labels = branches.flatMap((branch) => branch.labels)
  const isSafe =
    isTableType(plan.tagTypes, checker) &&
    areTableNames(labels, checker) &&
    !named.some((branch) => branch.labels.some((label) => isAbsentLabel(label, rewrite))) &&
    // `oneOf` reads the value again.
    (canReadTwice(value, checker) || named.every((branch) => branch.labels.length === 1))
  if (!isSafe) return false

  const [, indent] = indentsOf(plan, rewrite)
  const added = fallback ? [] : [`_: ${missingFallback(plan, indent, rewrite)}`]
  // A `default` takes a value with no tag, but the `_` of `when` does not.
  if (key !== undefined && !forAbsent) {
    const handler = repeatedFallback(fallback, plan, indent, rewrite)
    if (!handler) return false
    added.push(`[${rewrite.use('none')}]: ${handler}`)
  }

  const members = membersOf(checker.getTypeAtLocation(value), checker)
  const keyed = key === undefined ? '' : keyArgument(key, members, style)
  openCall(
    plan,
    `${rewrite.use(key === undefined ? 'whenValue' : 'when')}(`,
    `, ${keyed}{`,
    rewrite,
  )
  const commaAfter = (isLast: boolean): string => (isLast ? style.lastComma : ',')
  for (const branch of branches) {
    const name = branch === fallback ? '_' : branch === forAbsent ? 'none' : branch.labels
    const ownIndent = indentAt(file.text, branch.clause.getStart())
    const [before, after] = aroundHandler(name, `${value.getText()}, ${keyed}`, ownIndent, rewrite)
    const comma = commaAfter(added.length === 0 && branch === branches.at(-1))
    convertBranch(branch, [before, after + comma], plan, rewrite)
  }
  const lines = added.map((entry, index) => entry + commaAfter(index === added.length - 1))
  closeCall(plan, lines, `})${terminatorOf(plan, rewrite)}`, rewrite)
  return true
}

function isAbsentLabel(label: Expression, { draft: { checker } }: Rewrite): boolean {
  return constantOf(label, checker)?.value == null
}

/** `[none]` takes `null` and `undefined` alike, so it can only stand for a branch that names both. */
function takesAllAbsent({ labels, isDefault }: SwitchBranch, rewrite: Rewrite): boolean {
  return !isDefault && labels.length === 2 && labels.every((label) => isAbsentLabel(label, rewrite))
}
