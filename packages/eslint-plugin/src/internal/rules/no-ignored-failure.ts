import { ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils'
import { isTypeReference } from 'ts-api-utils'
import type ts from 'typescript'
import { hasReliableTypes, type LintedFile, memberName } from '../recognising/linted-file.js'
import { ourNameFor } from '../recognising/our-exports.js'
import {
  functionsAround,
  isStepsBody,
  needOf,
  type WrittenFunction,
} from '../recognising/steps-body.js'
import { isVoidCallback, outcomesOf } from '../recognising/uses.js'
import { membersOf } from '../types/members.js'
import { variantTagsOf } from '../types/variants.js'
import { type TypedRule, typedRule } from './typed-rule.js'

const messages = {
  ignored: 'This may be {{tags}}, and nothing looks at it. Handle it, or write void before it.',
  ignoredList:
    'These may be failures, and nothing looks at them. Join them with all, or write void before it.',
  withoutYield: 'Without yield* just before it, need does not end the body on a failure.',
  outerNeed: 'This need belongs to an outer steps. Give this body a need of its own.',
  neverRun: 'This generator uses need, but is never run. Call it with yield*.',
  need: 'End the body on a failure, with yield* need(…).',
}
type FailureReport = TSESLint.ReportDescriptor<keyof typeof messages>

/** Whether `yield*` takes the value of `node`. */
function isDelegatedTo(node: TSESTree.Node): boolean {
  const { parent } = node
  if (parent?.type === 'YieldExpression') return parent.delegate
  const passesOn = /^(Conditional|Logical|TS(As|NonNull|Satisfies))Expression$/
  return !!parent && passesOn.test(parent.type) && isDelegatedTo(parent)
}

/** Whether a type is that of a generator that uses `need`, or an array of those. */
function yieldsFailures(checker: ts.TypeChecker, type: ts.Type): boolean {
  const [first] = isTypeReference(type) ? checker.getTypeArguments(type) : []
  if (!first) return false
  if (checker.isArrayType(type)) return yieldsFailures(checker, first)
  return membersOf(checker, first).some((each) => ourNameFor(each.symbol) === 'helpers.EarlyEnd')
}

/** Whether what a function returns is not used, as by `forEach`. */
const isDropped = (file: LintedFile, node: WrittenFunction): boolean =>
  node.type !== 'FunctionDeclaration' && isVoidCallback(file, node)

function isNeverCalled(file: LintedFile, generator: WrittenFunction): boolean {
  if (isDropped(file, generator)) return true
  const declaration = generator.type === 'FunctionDeclaration' ? generator : generator.parent
  if (!/^(FunctionDeclaration|VariableDeclarator)$/.test(declaration.type)) return false
  const [variable] = file.source.getDeclaredVariables(declaration)
  return !!variable && !variable.references.some((each) => each.isRead())
}

function checkNeeds(file: LintedFile, body: WrittenFunction): FailureReport[] {
  return (needOf(file, body)?.references ?? []).flatMap(({ identifier }): FailureReport[] => {
    const call = identifier.parent
    if (call.type !== 'CallExpression' || call.callee !== identifier) return []
    const functions = functionsAround(file, call)
    const inner = functions.slice(0, functions.indexOf(body))
    if (inner.some((each) => isStepsBody(file, each)))
      return [{ node: identifier, messageId: 'outerNeed' }]
    if (inner.some((each) => each.generator && isNeverCalled(file, each)))
      return [{ node: identifier, messageId: 'neverRun' }]
    // A function of the user's may return the step, for its caller's `yield*`.
    const isReturned =
      /^(Return|ArrowFunction)/.test(call.parent.type) && !!inner[0] && !isDropped(file, inner[0])
    if (isDelegatedTo(call) || isReturned) return []
    const canYield =
      inner.length === 0 && /^(ExpressionStatement|VariableDeclarator)$/.test(call.parent.type)
    const fix = (fixer: TSESLint.RuleFixer): TSESLint.RuleFix =>
      fixer.insertTextBefore(call, 'yield* ')
    return [
      {
        node: identifier,
        messageId: 'withoutYield',
        suggest: canYield ? [{ messageId: 'need', fix }] : [],
      },
    ]
  })
}

/** Wraps a whole statement in `yield* need(…)`, if it is in a body where that would compile. */
function needAround(
  file: LintedFile,
  { expression }: TSESTree.ExpressionStatement,
): TSESLint.SuggestionReportDescriptor<'need'>[] {
  const [body] = functionsAround(file, expression)
  const need = body && isStepsBody(file, body) ? needOf(file, body) : undefined
  if (!need || ASTUtils.findVariable(file.source.getScope(expression), need.name) !== need)
    return []
  const type = file.services.getTypeAtLocation(expression)
  const awaited = file.checker.getAwaitedType(type) ?? type
  const canSucceed = [...variantTagsOf(file.checker, awaited)].some(
    (tag) => tag.isStringLiteral() && tag.value === 'ok',
  )
  const isPending = awaited !== type
  if (!canSucceed || awaited.getNonNullableType() !== awaited || (isPending && !body?.async))
    return []
  if (!/^(Call|Await|Yield)Expression$|^Identifier$/.test(expression.type)) return []
  const text = `yield* ${need.name}(${isPending ? 'await ' : ''}${file.source.getText(expression)})`
  return [{ messageId: 'need', fix: (fixer) => fixer.replaceText(expression, text) }]
}

/** Whether a call makes a list of results. Other methods, such as `sort`, return one that is kept. */
function dropsSeveral({ checker }: LintedFile, node: TSESTree.Expression, type: ts.Type): boolean {
  if (node.type !== 'CallExpression' || !/^(all|map)$/.test(memberName(node.callee) ?? ''))
    return false
  const list = checker.getAwaitedType(type)
  const elements =
    list && isTypeReference(list) && checker.isArrayLikeType(list)
      ? checker.getTypeArguments(list)
      : []
  return elements.some(
    (each) => variantTagsOf(checker, checker.getAwaitedType(each) ?? each).size > 1,
  )
}

function checkStatement(
  file: LintedFile,
  statement: TSESTree.ExpressionStatement,
): FailureReport[] {
  const { checker, services } = file
  return outcomesOf(statement.expression).flatMap((node): FailureReport[] => {
    const type = services.getTypeAtLocation(node)
    if (/Generator$|^Array$/.test(type.symbol?.name) && yieldsFailures(checker, type))
      return [{ node, messageId: 'neverRun' }]
    const tags = [...variantTagsOf(checker, checker.getAwaitedType(type) ?? type)]
    if (tags.length < 2)
      return dropsSeveral(file, node, type) ? [{ node, messageId: 'ignoredList' }] : []
    const names = tags.map((tag) => checker.typeToString(tag)).filter((name) => name !== '"ok"')
    const shown = names.length > 3 ? [...names.slice(0, 3), '…'] : names
    return [
      {
        node,
        messageId: 'ignored',
        data: { tags: shown.join(', ') },
        suggest: needAround(file, statement),
      },
    ]
  })
}

export const noIgnoredFailure: TypedRule = typedRule({
  description: 'Disallow dropping a variant that may be a failure',
  packages: ['core', 'helpers'],
  messages,
  create: (file, report) =>
    hasReliableTypes(file)
      ? {
          ExpressionStatement: (node) => checkStatement(file, node).forEach(report),
          FunctionExpression(node) {
            if (isStepsBody(file, node)) checkNeeds(file, node).forEach(report)
          },
        }
      : {},
})
