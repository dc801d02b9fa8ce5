// Finds the values that code throws away.
import type { TSESTree } from '@typescript-eslint/utils'
import { isIntrinsicVoidType } from 'ts-api-utils'
import ts from 'typescript'
import type { LintedFile } from './linted-file.js'

/** The expressions whose values are thrown away, if that of `node` is. */
export function discardedValues(node: TSESTree.Expression): TSESTree.Expression[] {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return discardedValues(node.expression)
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(discardedValues)
    case 'LogicalExpression':
      return discardedValues(node.right)
    case 'SequenceExpression':
      return node.expressions.flatMap(discardedValues)
    case 'AwaitExpression':
      return discardedValues(node.argument)
    case 'AssignmentExpression':
      return []
    default:
      return [node]
  }
}

/** Whether a function is passed where its result is not used, as to `forEach`. */
export function isVoidCallback(
  { checker, services }: LintedFile,
  node: TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression,
): boolean {
  const written = services.esTreeNodeToTSNodeMap.get(node)
  const expected = ts.isExpression(written) ? checker.getContextualType(written) : undefined
  const signatures = expected?.getNonNullableType().getCallSignatures() ?? []
  return (
    signatures.length > 0 && signatures.every((each) => isIntrinsicVoidType(each.getReturnType()))
  )
}
