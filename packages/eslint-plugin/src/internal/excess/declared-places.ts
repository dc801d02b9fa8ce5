// The places where the compiler checks a literal against a declared type. The checker gives a
// contextual type in many more, where it is only a hint, or was inferred from the value itself.
import { isAssignmentKind } from 'ts-api-utils'
import ts from 'typescript'

function acceptsArgumentCount({ parameters }: ts.Signature, count: number): boolean {
  const last = parameters.at(-1)?.valueDeclaration
  return parameters.length >= count || (!!last && ts.isParameter(last) && !!last.dotDotDotToken)
}

/** A generic function, or another overload, might have taken an object with more properties. */
function isDeclaredArgument(
  checker: ts.TypeChecker,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Expression,
): boolean {
  const given = call.arguments ?? ([] as ts.Expression[])
  if (!given.includes(argument) || given.some(ts.isSpreadElement)) return false
  const callee = checker.getTypeAtLocation(call.expression).getNonNullableType()
  const [signature, another] = (
    ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures()
  ).filter((each) => acceptsArgumentCount(each, given.length))
  if (!signature || another) return false
  if (!signature.typeParameters || call.typeArguments) return true
  const parameter = signature.parameters[given.indexOf(argument)]
  return !!parameter && checker.getTypeOfSymbol(parameter) === checker.getContextualType(argument)
}

function isDeclaredAttribute(checker: ts.TypeChecker, attribute: ts.JsxAttribute): boolean {
  const component = checker.getTypeAtLocation(attribute.parent.parent.tagName)
  const [signature, another] = [
    ...component.getCallSignatures(),
    // React's `Component` has two constructors, for the same props.
    ...component.getConstructSignatures().slice(0, 1),
  ]
  return !another && !signature?.typeParameters
}

function isDeclaredPlace(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const { parent } = node
  if (
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isParameter(parent)
  )
    return !!parent.type
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isYieldExpression(parent))
    return !!ts.findAncestor(parent, ts.isFunctionLike)?.type
  if (ts.isBinaryExpression(parent))
    return (
      isAssignmentKind(parent.operatorToken.kind) &&
      !ts.isObjectLiteralExpression(parent.left) &&
      !ts.isArrayLiteralExpression(parent.left)
    )
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return isDeclaredArgument(checker, parent, node)
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent))
    return isDeclaredAttribute(checker, parent.parent)
  return ts.isSatisfiesExpression(parent)
}

/** The type that is declared for the place where `node` stands, if there is one. */
export function declaredTypeFor(checker: ts.TypeChecker, node: ts.Expression): ts.Type | undefined {
  return isDeclaredPlace(checker, node) ? checker.getContextualType(node) : undefined
}
