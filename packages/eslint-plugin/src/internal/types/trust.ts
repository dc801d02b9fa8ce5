// Places where the compiler's type may leave out values that do occur.
import { isAssignmentKind, isIntrinsicAnyType, isSymbolFlagSet } from 'ts-api-utils'
import ts from 'typescript'
import { branchesOf, resultsOf } from './flow.js'
import { holdsRegExpGroups, isDestructuredLookup, isLookup } from './lookups.js'
import { symbolOf, unwrapped } from './symbols.js'

/** The compiler keeps a variable or a property narrowed across a call that assigns it. */
function isNarrowedAndChangeable(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const isReference = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)
  const symbol = isReference ? symbolOf(checker, node) : undefined
  const declaration = symbol?.valueDeclaration
  if (!symbol || !declaration) return false
  const isFixed =
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ||
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly
  return !isFixed && checker.getTypeOfSymbol(symbol) !== checker.getTypeAtLocation(node)
}

/** Whether a type is taken on trust, as the compiler knows only that the value has a wider one. */
function claimsMore(checker: ts.TypeChecker, claimed: ts.Type, known: ts.Type): boolean {
  return isIntrinsicAnyType(known) || !checker.isTypeAssignableTo(known, claimed)
}

/** Whether a cast around an expression claims more than is known, as `parts as [string, string]` does. */
function isCastDown(checker: ts.TypeChecker, source: ts.Expression): boolean {
  const node = unwrapped(source)
  return (
    node !== source &&
    claimsMore(checker, checker.getTypeAtLocation(source), checker.getTypeAtLocation(node))
  )
}

/** The same for the type on a callback's parameter, such as a group in that of `text.replace`. */
function isAnnotatedDown(checker: ts.TypeChecker, parameter: ts.ParameterDeclaration): boolean {
  const { parent, type } = parameter
  if (!type || !(ts.isArrowFunction(parent) || ts.isFunctionExpression(parent))) return false
  const index = parent.parameters.indexOf(parameter)
  const signatures =
    checker.getContextualType(parent)?.getNonNullableType().getCallSignatures() ?? []
  return signatures.some(({ parameters }) => {
    const given = parameters[index] ?? parameters.at(-1)
    if (!given) return false
    const declared = checker.getTypeOfSymbol(given)
    const { valueDeclaration } = given
    const isRest =
      valueDeclaration && ts.isParameter(valueDeclaration) && valueDeclaration.dotDotDotToken
    const known = (isRest && declared.getNumberIndexType()) || declared
    return claimsMore(checker, checker.getTypeFromTypeNode(type), known)
  })
}

/** The assignments to a variable, including those that destructure. */
function assignmentsTo(
  checker: ts.TypeChecker,
  declaration: ts.Declaration,
): ts.BinaryExpression[] {
  const name = ts.getNameOfDeclaration(declaration)
  if (!name || !ts.isIdentifier(name)) return []
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return []
  const isTarget = (node: ts.Node): boolean =>
    ts.isIdentifier(node)
      ? node.text === name.text && symbolOf(checker, node)?.valueDeclaration === declaration
      : !ts.isPropertyAccessExpression(node) &&
        !ts.isElementAccessExpression(node) &&
        !!ts.forEachChild(node, isTarget)

  const found: ts.BinaryExpression[] = []
  function visit(node: ts.Node): void {
    const isAssignment = ts.isBinaryExpression(node) && isAssignmentKind(node.operatorToken.kind)
    if (isAssignment && isTarget(node.left)) found.push(node)
    ts.forEachChild(node, visit)
  }
  visit(ts.findAncestor(declaration, ts.isFunctionLike) ?? declaration.getSourceFile())
  return found
}

/**
 * Whether a value, or a part of it, may be something outside its type. It follows variables and calls
 * to where the value came from.
 */
export function mayExceedType(checker: ts.TypeChecker, value: ts.Expression): boolean {
  const followed = { whole: new Set<ts.Node>(), parts: new Set<ts.Node>() }

  /** Once `list[0].name` has been read, `list[0]` is known to be there, and only its `parts` count. */
  function exceeds(source: ts.Expression, extent: 'whole' | 'parts' = 'whole'): boolean {
    if (isCastDown(checker, source)) return true
    const node = unwrapped(source)
    if (followed[extent].has(node)) return false
    followed[extent].add(node)

    const branches = branchesOf(node)
    if (branches[0] !== node)
      return branches.some((each) => exceeds(each, hasFallback(each) ? 'parts' : extent))
    if (ts.isSpreadElement(node)) return exceeds(node.expression, 'parts')
    if (ts.isArrayLiteralExpression(node)) return node.elements.some((each) => exceeds(each))
    if (ts.isObjectLiteralExpression(node))
      return node.properties.some((property) => {
        if (ts.isPropertyAssignment(property)) return exceeds(property.initializer)
        if (ts.isSpreadAssignment(property)) return exceeds(property.expression)
        return ts.isShorthandPropertyAssignment(property) && exceeds(property.name)
      })

    const type = checker.getTypeAtLocation(node)
    if (isIntrinsicAnyType(type) || holdsRegExpGroups(type)) return true
    if (extent === 'whole' && (isLookup(checker, node) || isNarrowedAndChangeable(checker, node)))
      return true
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      return exceeds(node.expression, ts.isOptionalChain(node) ? extent : 'parts')
    if (ts.isCallExpression(node)) {
      const called = checker.getResolvedSignature(node)?.declaration
      return (
        exceeds(node.expression, ts.isOptionalChain(node) ? extent : 'parts') ||
        (!!called && resultsOf(called).some((result) => exceeds(result, extent)))
      )
    }
    const symbol = symbolOf(checker, node)
    const declaration = symbol?.valueDeclaration
    if (!declaration || !isSymbolFlagSet(symbol, ts.SymbolFlags.Variable)) return false
    return (
      startsOutside(declaration, extent) ||
      assignmentsTo(checker, declaration).some(
        ({ left, right }) => !ts.isIdentifier(left) || exceeds(right, extent),
      )
    )
  }

  function startsOutside(declaration: ts.Node, extent: 'whole' | 'parts'): boolean {
    const initializer = ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer
    if (initializer && exceeds(initializer, extent)) return true
    if (ts.isBindingElement(declaration))
      return (
        (extent === 'whole' && isDestructuredLookup(checker, declaration)) ||
        (!initializer && startsOutside(declaration.parent.parent, 'parts'))
      )
    if (ts.isParameter(declaration)) return isAnnotatedDown(checker, declaration)
    const loop = declaration.parent.parent
    return ts.isForOfStatement(loop) && exceeds(loop.expression, 'parts')
  }

  return exceeds(value)
}

/** Whether an expression is the `list[0]` of `list[0] ?? other`. */
function hasFallback(node: ts.Node): boolean {
  return ts.isBinaryExpression(node.parent) && node.parent.left === node
}
