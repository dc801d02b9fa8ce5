// Follows a name to what it stands for.
import { isSymbolFlagSet } from 'ts-api-utils'
import ts from 'typescript'

/**
 * An expression without the parentheses and type assertions around it, which do nothing at run
 * time.
 */
export function unwrapped(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
    ? unwrapped(node.expression)
    : node
}

/** What an import stands for, through any re-exports. Any other symbol is given back. */
export function originalOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return isSymbolFlagSet(symbol, ts.SymbolFlags.Alias) ? checker.getAliasedSymbol(symbol) : symbol
}

/** What `name` or `namespace.name` refers to. */
export function symbolOf(checker: ts.TypeChecker, node: ts.Expression): ts.Symbol | undefined {
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined
  const symbol =
    ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node)
  return symbol && originalOf(checker, symbol)
}

/** The expression that a `const` was given, if `node` names one. */
export function initializerOf(
  checker: ts.TypeChecker,
  node: ts.Expression,
): ts.Expression | undefined {
  const declaration = symbolOf(checker, node)?.valueDeclaration
  return declaration &&
    ts.isVariableDeclaration(declaration) &&
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
    ? declaration.initializer
    : undefined
}

/** Whether the language or the platform declares a symbol. */
export function isBuiltIn(program: ts.Program, symbol: ts.Symbol): boolean {
  return !!symbol.declarations?.some((declaration) =>
    program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
  )
}
