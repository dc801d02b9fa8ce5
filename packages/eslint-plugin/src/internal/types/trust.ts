// Places where the compiler's type may leave out values that do occur.
import ts from 'typescript'
import { propertyNameIn } from './members.js'
import { unwrapped } from './symbols.js'

/** Whether an expression reads an array's element or a record's entry, which may not be there. */
export function isLookup(checker: ts.TypeChecker, source: ts.Expression): boolean {
  const node = unwrapped(source)
  if (!ts.isElementAccessExpression(node) && !ts.isPropertyAccessExpression(node)) return false
  const key = 'name' in node ? node.name.text : propertyNameIn(checker, node.argumentExpression)
  const owner = checker.getTypeAtLocation(node.expression).getNonNullableType()
  const isIndexed = checker.getIndexInfosOfType(owner).length > 0
  return isIndexed && (key === undefined || !owner.getProperty(key))
}
