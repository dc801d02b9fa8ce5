// Finds the values that count only as true or false.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { type LintedFile, memberName } from './linted-file.js'

/** The parts of a condition that may decide it. The left of `&&` or `||` is a condition wherever it is. */
function decidingParts(node: TSESTree.Expression): TSESTree.Expression[] {
  switch (node.type) {
    case 'LogicalExpression':
      return decidingParts(node.right)
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(decidingParts)
    case 'CallExpression':
    case 'Identifier':
    case 'MemberExpression':
    case 'AwaitExpression':
      return [node]
    default:
      return []
  }
}

/** Visits each call or variable that is tested for truth. */
export function onConditions(visit: (node: TSESTree.Expression) => void): TSESLint.RuleListener {
  const visitParts = (node: TSESTree.Expression | null): void => {
    if (node) decidingParts(node).forEach(visit)
  }
  const visitTest = ({ test }: { test: TSESTree.Expression | null }): void => visitParts(test)
  return {
    IfStatement: visitTest,
    WhileStatement: visitTest,
    DoWhileStatement: visitTest,
    ForStatement: visitTest,
    ConditionalExpression: visitTest,
    LogicalExpression: ({ operator, left }) => visitParts(operator === '??' ? null : left),
    UnaryExpression: ({ operator, argument }) => visitParts(operator === '!' ? argument : null),
  }
}

const takesPredicate = /^(filter|find(Last)?(Index)?|some|every)$/

/** The arguments whose result is tested for truth: that of an array's `filter`, or an arm's test. */
export function predicatesGivenTo(
  file: LintedFile,
  call: TSESTree.CallExpression,
): TSESTree.Node[] {
  const { callee, arguments: given } = call
  if (callee.type !== 'MemberExpression') return []
  if (memberName(callee) === 'on')
    return given.slice(0, -1).filter(({ type }) => /FunctionExpression$|^Identifier$/.test(type))
  const isOnArray =
    takesPredicate.test(memberName(callee) ?? '') &&
    file.checker.isArrayLikeType(
      file.services.getTypeAtLocation(callee.object).getNonNullableType(),
    )
  return isOnArray ? given.slice(0, 1) : []
}
