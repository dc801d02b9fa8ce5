import type {
  Expression,
  FunctionLikeDeclaration,
  Node,
  Symbol as SymbolInfo,
  TypeChecker,
} from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll, isHarmless, isInline, isWritten, scopedNamesIn, unwrap } from './nodes.js'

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

/** Whether an expression is a variable that keeps its first value. */
export function isFixedName(given: Expression, checker: TypeChecker): boolean {
  const node = unwrap(given)
  const declaration = ts.isIdentifier(node) && symbolOf(node, checker)?.valueDeclaration
  if (!declaration) return false
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return true
  const file = declaration.getSourceFile()
  if (file.isDeclarationFile) return ts.isFunctionDeclaration(declaration)
  const name = ts.getNameOfDeclaration(declaration)?.getText()
  return !scopedNamesIn(file).some((each) => each.text === name && isWritten(each))
}

/** The function that an expression is sure to be, if its code can be seen. A type does not show that. */
export function definitionOf(
  given: Expression,
  checker: TypeChecker,
): FunctionLikeDeclaration | undefined {
  const node = unwrap(given)
  if (isInline(node)) return node
  if (!isFixedName(node, checker)) return undefined
  for (const each of symbolOf(node, checker)?.declarations ?? []) {
    if (ts.isFunctionDeclaration(each) && each.body) return each
    const value = ts.isVariableDeclaration(each) && each.initializer && unwrap(each.initializer)
    if (value && isInline(value)) return value
  }
  return undefined
}
