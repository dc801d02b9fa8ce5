// A function that returns `'red'` or `'green'` has that union as its type. A handler that returns one
// of them has the type `string`, unless it says `as const`.
import type { Expression, SwitchStatement, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { ts } from '../project/typescript.js'
import { isTypeScript, unwrap } from '../syntax/nodes.js'
import { symbolOf } from '../syntax/symbols.js'
import { membersOf } from '../syntax/types.js'
import { functionAround } from './flow.js'

/** The literals in what a `switch` returns that its function's inferred type depends on. */
export function literalsToKeep(
  statement: SwitchStatement,
  results: Expression[],
  checker: TypeChecker,
): Expression[] {
  const home = functionAround(statement)
  if (!ts.isFunctionLike(home) || home.type || !isTypeScript(statement.getSourceFile())) return []
  requireSameUnion(results.map(unwrap), checker)
  const literals = results.flatMap((result) => literalsIn(result, checker))
  const signature = literals.length > 0 && checker.getSignatureFromDeclaration(home)
  if (!signature) return []
  const returned = checker.getAwaitedType(signature.getReturnType()) ?? signature.getReturnType()
  const members = membersOf(returned, checker)
  return literals.filter((literal) => {
    const type = checker.getTypeAtLocation(literal)
    const isKept =
      type.isLiteral() && members.some((it) => it.isLiteral() && it.value === type.value)
    return isKept && checker.getBaseTypeOfLiteralType(type) !== returned
  })
}

/** Of several returns, the compiler gives each object the others' keys, and keeps a constant's literal. */
function requireSameUnion(results: Expression[], checker: TypeChecker): void {
  const shapes = results.filter(ts.isObjectLiteralExpression).map((each) =>
    checker
      .getTypeAtLocation(each)
      .getProperties()
      .map(({ name }) => name)
      .sort()
      .join(),
  )
  const hasConstant = results.some((each) => {
    const symbol = ts.isIdentifier(each) && symbolOf(each, checker)
    return symbol && checker.getTypeOfSymbol(symbol).isLiteral()
  })
  if (new Set(shapes).size > 1 || hasConstant)
    throw new Obstacle('Its function would get another inferred type. Declare the return type.')
}

function literalsIn(node: Expression, checker: TypeChecker): Expression[] {
  if (ts.isParenthesizedExpression(node)) return literalsIn(node.expression, checker)
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((side) => literalsIn(side, checker))
  const isLiteral = ts.isPropertyAccessExpression(node)
    ? (symbolOf(node, checker)?.flags ?? 0) & ts.SymbolFlags.EnumMember
    : ts.isLiteralExpression(ts.isPrefixUnaryExpression(node) ? node.operand : node)
  return isLiteral && !node.getText().includes('\n') ? [node] : []
}
