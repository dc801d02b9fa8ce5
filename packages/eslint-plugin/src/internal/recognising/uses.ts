// Finds the values that code throws away, or tests only for truth.
import type { TSESTree } from '@typescript-eslint/utils'
import { isIntrinsicVoidType } from 'ts-api-utils'
import ts from 'typescript'
import { type LintedFile, memberName } from './linted-file.js'

/** The parts of `node` whose values go where its own does. The left of `&&` or `||` is a condition. */
export function outcomesOf(node: TSESTree.Expression): TSESTree.Expression[] {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return outcomesOf(node.expression)
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(outcomesOf)
    case 'LogicalExpression':
      return outcomesOf(node.right)
    case 'SequenceExpression':
      return node.expressions.flatMap(outcomesOf)
    case 'AwaitExpression':
      return outcomesOf(node.argument)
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

/** ESLint's selector for an expression that is tested for truth. */
export const condition: string = [
  ':matches(IfStatement, WhileStatement, DoWhileStatement, ForStatement, ConditionalExpression) > .test',
  'LogicalExpression[operator!="??"] > .left',
  'UnaryExpression[operator="!"] > .argument',
  'CallExpression[callee.name="Boolean"] > .arguments',
].join(', ')

/** The arguments whose result is tested for truth: that of an array's `filter`, or an arm's test. */
export function predicatesGivenTo(
  { checker, services }: LintedFile,
  { callee, arguments: given }: TSESTree.CallExpression,
): TSESTree.Node[] {
  if (callee.type !== 'MemberExpression') return []
  if (memberName(callee) === 'on') return given.slice(0, -1)
  const isOnArray =
    /^(filter|find(Last)?(Index)?|some|every)$/.test(memberName(callee) ?? '') &&
    checker.isArrayLikeType(services.getTypeAtLocation(callee.object).getNonNullableType())
  return isOnArray ? given.slice(0, 1) : []
}
