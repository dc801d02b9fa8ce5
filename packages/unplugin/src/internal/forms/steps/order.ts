// A `need` inside an expression is tested before its statement, so whatever the statement would have
// evaluated first is evaluated after it. This file says when that makes no difference.
import type { Node } from 'oxc-parser'
import { isFunction, literalOf, withoutTypes } from '../../rewriting/syntax.js'

/** Whether a variable has the same value after the `need` as before it. */
export type IsSteady = (name: Node & { name: string }) => boolean

/** Whether an expression has no effect, and gives the same whenever it is evaluated. */
function isInert(typed: Node | null, isSteady: IsSteady): boolean {
  const node = typed && withoutTypes(typed)
  if (!node || literalOf(node) || isFunction(node) || node.type === 'ThisExpression') return true
  if (node.type === 'Identifier') return isSteady(node)
  if (node.type === 'ArrayExpression') return node.elements.every((each) => isInert(each, isSteady))
  if (node.type === 'ObjectExpression')
    return node.properties.every((each) => isInert(each, isSteady))
  return node.type === 'Property' && !node.computed && isInert(node.value, isSteady)
}

/** What is evaluated of `list.push` before its arguments, or of `row.id` before it is assigned to. */
function operandsOf(typed: Node): Node[] {
  const node = withoutTypes(typed)
  if (node.type !== 'MemberExpression') return [node]
  return node.computed ? [node.object, node.property] : [node.object]
}

const isOptional = (node: Node): boolean =>
  node.type === 'MemberExpression' || node.type === 'CallExpression'
    ? node.optional || isOptional(node.type === 'CallExpression' ? node.callee : node.object)
    : node.type === 'TSNonNullExpression' && isOptional(node.expression)

/** What `parent` evaluates before `child`, or nothing if it may not evaluate `child` just once. */
function evaluatedBefore(parent: Node, child: Node): (Node | null)[] | undefined {
  const among = (list: (Node | null)[]): (Node | null)[] => list.slice(0, list.indexOf(child))
  const onlyIf = (first: Node | null | undefined): [] | undefined =>
    first === child ? [] : undefined
  switch (parent.type) {
    case 'ArrayExpression':
      return among(parent.elements)
    case 'ObjectExpression':
      return among(parent.properties)
    case 'Property':
      return parent.computed ? undefined : onlyIf(parent.value)
    case 'CallExpression':
    case 'NewExpression':
      if (parent.callee === child) return []
      return isOptional(parent)
        ? undefined
        : [...operandsOf(parent.callee), ...among(parent.arguments)]
    case 'MemberExpression':
      return onlyIf(parent.object) ?? (isOptional(parent) ? undefined : [parent.object])
    case 'BinaryExpression':
      return among([parent.left, parent.right])
    case 'AssignmentExpression':
      if (parent.right !== child || /^(&&|\|\||\?\?)=$/.test(parent.operator)) return undefined
      if (parent.operator !== '=') return [parent.left]
      return withoutTypes(parent.left).type === 'MemberExpression' ? operandsOf(parent.left) : []
    case 'TemplateLiteral':
    case 'SequenceExpression':
      return onlyIf(parent.expressions[0])
    case 'LogicalExpression':
      return onlyIf(parent.left)
    case 'ConditionalExpression':
    case 'IfStatement':
      return onlyIf(parent.test)
    case 'SwitchStatement':
      return onlyIf(parent.discriminant)
    case 'ForOfStatement':
      return onlyIf(parent.right)
    case 'VariableDeclarator':
      return onlyIf(parent.init)
    case 'VariableDeclaration':
      return onlyIf(parent.declarations[0])
    case 'UnaryExpression':
      return parent.operator === 'delete' ? undefined : []
    default: {
      const hasOneOperand =
        /^((Await|Chain|TS(As|NonNull|Satisfies))Expression|TSTypeAssertion|SpreadElement|(Expression|Return|Throw)Statement)$/
      return hasOneOperand.test(parent.type) ? [] : undefined
    }
  }
}

/** Whether the last of a `path` of nodes, each inside the one before, can be evaluated ahead of the first. */
export function canGoFirst(path: Node[], isSteady: IsSteady): boolean {
  return path
    .slice(1)
    .every((child, at) =>
      evaluatedBefore(path[at] as Node, child)?.every((node) => isInert(node, isSteady)),
    )
}
