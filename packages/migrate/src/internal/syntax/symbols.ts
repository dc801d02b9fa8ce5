import type { Expression, Node, Symbol as SymbolInfo, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll, isHarmless } from './nodes.js'

/** What a name refers to in its own file. In `{ name }` that is the variable, not the property. */
export function localSymbolOf(node: Node, checker: TypeChecker): SymbolInfo | undefined {
  const { parent } = node
  if (ts.isShorthandPropertyAssignment(parent))
    return checker.getShorthandAssignmentValueSymbol(parent)
  if (ts.isExportSpecifier(parent) && !parent.parent.parent.moduleSpecifier)
    return checker.getExportSpecifierLocalTargetSymbol(parent)
  return checker.getSymbolAtLocation(node)
}

/** What a name refers to, through any imports. */
export function symbolOf(node: Node, checker: TypeChecker): SymbolInfo | undefined {
  const symbol = localSymbolOf(node, checker)
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

/** Whether an expression gives the same value, and does nothing else, if it is read again. */
export function canReadTwice(node: Expression, checker: TypeChecker): boolean {
  const reads = findAll(node, ts.isPropertyAccessExpression)
  return isHarmless(node) && !reads.some((it) => isGetter(checker.getSymbolAtLocation(it)))
}

export function isGetter(property: SymbolInfo | undefined): boolean {
  return ((property?.flags ?? 0) & ts.SymbolFlags.GetAccessor) !== 0
}
