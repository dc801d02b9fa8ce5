// Places where the compiler's type may leave out values that do occur.
import ts from 'typescript'
import { propertyNameIn } from './members.js'
import { symbolOf, unwrapped } from './symbols.js'

/** Whether an expression reads an array's element or a record's entry, which may not be there. */
export function isLookup(checker: ts.TypeChecker, source: ts.Expression): boolean {
  const node = unwrapped(source)
  if (!ts.isElementAccessExpression(node) && !ts.isPropertyAccessExpression(node)) return false
  const key = 'name' in node ? node.name.text : propertyNameIn(checker, node.argumentExpression)
  const owner = checker.getTypeAtLocation(node.expression).getNonNullableType()
  const isIndexed = checker.getIndexInfosOfType(owner).length > 0
  return isIndexed && (key === undefined || !owner.getProperty(key))
}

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

/** Whether a value, or a part of it that is written in place, may be something outside its type. */
export function mayExceedType(checker: ts.TypeChecker, source: ts.Expression): boolean {
  const node = unwrapped(source)
  const exceeds = (part: ts.Expression): boolean => mayExceedType(checker, part)
  if (ts.isArrayLiteralExpression(node)) return node.elements.some(exceeds)
  if (ts.isObjectLiteralExpression(node))
    return node.properties.some((property) =>
      ts.isPropertyAssignment(property)
        ? exceeds(property.initializer)
        : ts.isShorthandPropertyAssignment(property) && exceeds(property.name),
    )
  return isLookup(checker, node) || isNarrowedAndChangeable(checker, node)
}
