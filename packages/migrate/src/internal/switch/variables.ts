// Where a variable is used, and whether it can change.
import type { Identifier, Node, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { isWrapper, scopedNamesIn } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import { functionAround } from './surroundings.js'

/** Whether an expression is assigned to, counted up or down, or deleted. */
export function isWritten(node: Node): boolean {
  const { parent } = node
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken
    const isAssignment =
      kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    return isAssignment && parent.left === node
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator)
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node
  const mayDestructure =
    isWrapper(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent.parent ?? parent)
  return ts.isDeleteExpression(parent) || (mayDestructure && isWritten(parent))
}

/** The mentions of a variable in `root`. */
export function mentionsOf(variable: Identifier, root: Node, checker: TypeChecker): Identifier[] {
  const symbol = localSymbolOf(variable, checker)
  return scopedNamesIn(root).filter(
    (each) => each.text === variable.text && localSymbolOf(each, checker) === symbol,
  )
}

/** True of a `const`, and of a parameter that is never assigned. */
export function isFixed(variable: Node, checker: TypeChecker): variable is Identifier {
  if (!ts.isIdentifier(variable)) return false
  // A second declaration is a `var` with a parameter's name.
  const [declaration, second] = localSymbolOf(variable, checker)?.declarations ?? []
  if (!declaration || second) return false
  const root = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration
  if (ts.isParameter(root))
    return !mentionsOf(variable, functionAround(root), checker).some(isWritten)
  return ts.isVariableDeclaration(root) && (root.parent.flags & ts.NodeFlags.Const) !== 0
}
