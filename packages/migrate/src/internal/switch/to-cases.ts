import type { Declaration, Expression, TypeNode } from 'typescript'
import type { Rewrite } from '../editing/rewrite.js'
import { ts } from '../project/typescript.js'
import { isIdentifierText, unusedName } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import { isPrimitive, membersOf } from '../syntax/types.js'
import { missingFallback } from './fallbacks.js'
import { closeCall, indentsOf, openCall, terminatorOf } from './frame.js'
import { convertBranch, ignoringResult } from './handlers.js'
import type { SwitchPlan } from './plan.js'
import { functionAround } from './writes.js'

/** Converts to `cases`, which takes any label. False if the `default` is not last. */
export function convertToCases(plan: SwitchPlan, rewrite: Rewrite): boolean {
  const semicolon = terminatorOf(plan, rewrite)
  const { branches } = plan
  if (branches.slice(0, -1).some(({ isDefault }) => isDefault)) return false

  const type = declaredType(plan, rewrite)
  const returns = type ? `\n${indentsOf(plan, rewrite)[1]}.returns<${type}>()` : ''
  openCall(plan, `${rewrite.use('cases')}(`, `)${returns}`, rewrite)
  for (const branch of branches) {
    const around: [string, string] = branch.isDefault
      ? ['.otherwise(', `)${semicolon}`]
      : [`.on(${patternFor(branch.labels, plan, rewrite)}, `, ')']
    convertBranch(branch, around, plan, rewrite)
  }
  const endings = branches.at(-1)?.isDefault ? [] : [endingFor(plan, rewrite) + semicolon]
  closeCall(plan, endings, undefined, rewrite)
  return true
}

/** The type that was written for the result. Unlike a table, a chain does not see it by itself. */
function declaredType(plan: SwitchPlan, { draft: { checker } }: Rewrite): string | undefined {
  const { statement, variable } = plan
  const owner = variable
    ? localSymbolOf(variable, checker)?.valueDeclaration
    : functionAround(statement)
  const written = owner && 'type' in owner ? (owner.type as TypeNode | undefined) : undefined
  if (!owner || !written || ts.isTypePredicateNode(written)) return undefined
  if ('asteriskToken' in owner && owner.asteriskToken) return undefined

  const isAsync = ts.getCombinedModifierFlags(owner as Declaration) & ts.ModifierFlags.Async
  const promised =
    isAsync && ts.isTypeReferenceNode(written) ? written.typeArguments?.[0] : undefined
  const type = (promised ?? written).getText() + (plan.resultName ? ' | undefined' : '')
  return promised || plan.isAwaited ? `${type} | Promise<${type}>` : type
}

function endingFor(plan: SwitchPlan, rewrite: Rewrite): string {
  return plan.isExhaustive && !plan.finalStatement
    ? `.exhaustive(() => ${ignoringResult(plan, rewrite)})`
    : `.otherwise(${missingFallback(plan, indentsOf(plan, rewrite)[1], rewrite)})`
}

function patternFor(labels: Expression[], plan: SwitchPlan, rewrite: Rewrite): string {
  const { style } = rewrite.draft
  const each = labels.map((label) => comparisonWith(label, rewrite))
  const tags = each.length > 1 ? `${rewrite.use('anyOf')}(${each.join(', ')})` : each.join()
  const { key } = plan.subject
  if (key === undefined) return tags
  const variant = `{ ${isIdentifierText(key) ? key : style.quote(key)}: ${tags} }`
  // `shape?.kind` is `undefined` where there is no shape.
  const takesAbsent =
    ts.isOptionalChain(plan.statement.expression) &&
    labels.some((label) => label.getText() === 'undefined')
  return takesAbsent ? `${rewrite.use('anyOf')}(${rewrite.use('nullish')}, ${variant})` : variant
}

/** A `switch` compares objects by identity, where a pattern would look inside them. */
function comparisonWith(label: Expression, { draft: { checker, style } }: Rewrite): string {
  if (membersOf(checker.getTypeAtLocation(label), checker).every(isPrimitive))
    return label.getText()
  const name = unusedName('value', label)
  return `${style.parameter(name)} => ${name} === ${label.getText()}`
}
