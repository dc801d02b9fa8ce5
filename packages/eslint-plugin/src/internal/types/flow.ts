// Expressions that only pass a value on, as `flag ? one : other` does.
import ts from 'typescript'

/** The parts of an expression whose value may become its own. */
function carriedBy(node: ts.Node): ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse]
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node) ||
    (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type))
  )
    return [node.expression]
  if (!ts.isBinaryExpression(node)) return []
  switch (node.operatorToken.kind) {
    case ts.SyntaxKind.BarBarToken:
    case ts.SyntaxKind.QuestionQuestionToken:
      return [node.left, node.right]
    case ts.SyntaxKind.AmpersandAmpersandToken:
    case ts.SyntaxKind.CommaToken:
      return [node.right]
    default:
      return []
  }
}

/** The innermost expressions that may give `node` its value. A cast is not looked into. */
export function branchesOf(node: ts.Expression): ts.Expression[] {
  const parts = carriedBy(node)
  return parts.length > 0 ? parts.flatMap(branchesOf) : [node]
}

/** The expression directly around `node`, if that may have its value. */
export function carrierOf(node: ts.Node): ts.Expression | undefined {
  const { parent } = node
  return ts.isExpression(parent) && carriedBy(parent).some((part) => part === node)
    ? parent
    : undefined
}

/** The largest expression that may have the value of `node`, which may be `node` itself. */
export function outermostCarrierOf(node: ts.Node): ts.Node {
  const carrier = carrierOf(node)
  return carrier ? outermostCarrierOf(carrier) : node
}

/** What a function returns, by a `return` or as an arrow function's body. */
export function resultsOf(declaration: ts.Node): ts.Expression[] {
  if (ts.isArrowFunction(declaration) && !ts.isBlock(declaration.body)) return [declaration.body]
  const results: ts.Expression[] = []
  function visit(node: ts.Node): void {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression)
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit)
  }
  ts.forEachChild(declaration, visit)
  return results
}
