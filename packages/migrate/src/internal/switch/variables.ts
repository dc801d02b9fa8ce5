// Where a variable is used, and whether it can change.
import type { Identifier, Node, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { isWritten, scopedNamesIn } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import { functionAround } from './surroundings.js'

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
