import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import { chainTypesOf, isChainCall, isChainType, refusalOf } from '../recognising/chain.js'
import { type LintedFile, memberName, showsAbsence } from '../recognising/linted-file.js'
import { condition, isVoidCallback, outcomesOf, predicatesGivenTo } from '../recognising/uses.js'
import { mayExceedType } from '../types/trust.js'
import { ownLineIndentation } from '../writing/layout.js'
import { type TypedRule, typedRule } from './typed-rule.js'

function discardedCalls(node: TSESTree.Expression): TSESTree.CallExpression[] {
  return outcomesOf(node).flatMap((value) => {
    if (value.type === 'UnaryExpression' && value.operator === 'void')
      return discardedCalls(value.argument)
    return value.type === 'CallExpression' ? [value] : []
  })
}

/** Whether a method is called, or is used as a function on purpose, as with `.bind` or `typeof`. */
function isUsed(node: TSESTree.Node): boolean {
  const { parent } = node
  if (parent?.type === 'CallExpression') return parent.callee === node
  if (parent?.type === 'MemberExpression')
    return /^(bind|call|apply)$/.test(memberName(parent) ?? '')
  if (parent?.type === 'UnaryExpression') return parent.operator === 'typeof'
  const isWrapper =
    parent && /^(ChainExpression|TS(As|NonNull|Satisfies)Expression)$/.test(parent.type)
  return !!isWrapper && isUsed(parent)
}

type UnfinishedReport = TSESLint.ReportDescriptor<'unfinished' | 'truthy' | 'end'>

/** A report on the last call of a chain, which suggests each of some endings. */
function reportWithEndings(
  { source, style }: LintedFile,
  call: TSESTree.CallExpression,
  messageId: 'unfinished' | 'truthy',
  endings: string[],
): UnfinishedReport {
  const member = call.callee.type === 'MemberExpression' ? call.callee : undefined
  const indentation = member && ownLineIndentation(source, member)
  const gap = indentation === undefined ? '' : style.newline + indentation
  return {
    node: member?.property ?? call.callee,
    messageId,
    suggest: endings.map((ending) => ({
      messageId: 'end',
      data: { ending },
      fix: (fixer: TSESLint.RuleFixer) => fixer.insertTextAfter(call, gap + ending),
    })),
  }
}

/** The endings that are worth suggesting. `fallback` is one that keeps what the chain does now. */
function endingsFor(checker: ts.TypeChecker, chain: ts.Node, fallback?: string): string[] {
  const types = chainTypesOf(checker, chain)
  // An ending would only turn `casesFor` into a function, which nothing calls.
  if (!types || types.endsInFunction) return []
  const refusal = refusalOf(checker, chain)
  return [
    ...(refusal === 'unprovable' ? [] : ['.exhaustive()']),
    // After `.returns()`, a fallback must give that type.
    ...(fallback && refusal && !types.fixedResult ? [fallback] : []),
  ]
}

function checkDiscarded(file: LintedFile, call: TSESTree.CallExpression): UnfinishedReport[] {
  const { checker, services } = file
  const chain = services.esTreeNodeToTSNodeMap.get(call)
  if (!isChainType(checker, checker.getTypeAtLocation(chain).getNonNullableType())) return []
  const endings = endingsFor(checker, chain, '.otherwise(() => {})')
  return [reportWithEndings(file, call, 'unfinished', endings)]
}

function checkCondition(file: LintedFile, node: TSESTree.Expression): UnfinishedReport[] {
  const { checker, services } = file
  const type = services.getTypeAtLocation(node)
  // A variable that may be `false` can be tested for a chain on purpose. A function's answer is not.
  const isAnswer = node.type === 'CallExpression'
  if (!isChainType(checker, checker.getAwaitedType(type) ?? type, isAnswer)) return []
  const value = services.esTreeNodeToTSNodeMap.get(node)
  if (
    node.type === 'CallExpression' &&
    isChainCall(checker, services.esTreeNodeToTSNodeMap.get(node))
  )
    return [reportWithEndings(file, node, 'truthy', endingsFor(checker, value))]
  // The condition may ask whether there is a chain at all.
  const isThere = showsAbsence(file) && ts.isExpression(value) && !mayExceedType(checker, value)
  return isThere ? [{ node, messageId: 'truthy' }] : []
}

function returnsChain({ checker, services }: LintedFile, node: TSESTree.Node): boolean {
  const signatures = services.getTypeAtLocation(node).getCallSignatures()
  return (
    signatures.length > 0 &&
    signatures.every((each) => isChainType(checker, each.getReturnType(), true))
  )
}

export const noUnfinishedChain: TypedRule = typedRule({
  description: 'Require a chain to end in .exhaustive() or .otherwise()',
  packages: ['pattern'],
  messages: {
    unfinished:
      'This chain does not end in .exhaustive() or .otherwise(), so a value that no arm takes goes unnoticed.',
    truthy:
      'This gives a chain with no .exhaustive() or .otherwise(), which counts as true whatever its arms return.',
    uncalled: '.{{name}} is not called, so the chain does not end.',
    end: 'End the chain with {{ending}}.',
    call: 'Call it.',
  },
  create: (file, report) => ({
    [condition](test: TSESTree.Expression) {
      for (const node of outcomesOf(test)) checkCondition(file, node).forEach(report)
    },

    CallExpression(call) {
      for (const node of predicatesGivenTo(file, call))
        if (returnsChain(file, node) && showsAbsence(file)) report({ node, messageId: 'truthy' })
    },

    ExpressionStatement({ expression }) {
      for (const call of discardedCalls(expression)) checkDiscarded(file, call).forEach(report)
    },

    ArrowFunctionExpression(node) {
      if (node.body.type === 'BlockStatement') return
      for (const call of discardedCalls(node.body))
        if (isVoidCallback(file, node)) checkDiscarded(file, call).forEach(report)
    },

    MemberExpression(node) {
      const name = memberName(node)
      if ((name !== 'exhaustive' && name !== 'otherwise') || isUsed(node)) return
      if (!chainTypesOf(file.checker, file.services.esTreeNodeToTSNodeMap.get(node.object))) return
      report({
        node: node.property,
        messageId: 'uncalled',
        data: { name },
        suggest:
          name === 'exhaustive'
            ? [{ messageId: 'call', fix: (fixer) => fixer.insertTextAfter(node, '()') }]
            : [],
      })
    },
  }),
})
