// Reads of an element or an entry that the compiler takes to be there, though it may not be.
import { unionConstituents } from 'ts-api-utils'
import ts from 'typescript'
import { nameOfProperty, propertyNameIn } from './members.js'
import { unwrapped } from './symbols.js'

/** Whether only an index signature says what a type holds under a key, which may be unknown. */
function isEntryOf(checker: ts.TypeChecker, owner: ts.Type, key: string | undefined): boolean {
  return unionConstituents(checker.getBaseConstraintOfType(owner) ?? owner).some(
    (member) =>
      checker.getIndexInfosOfType(member).length > 0 &&
      (key === undefined || !member.getProperty(key)),
  )
}

/** Whether an expression reads an array's element or a record's entry, which may not be there. */
export function isLookup(checker: ts.TypeChecker, source: ts.Expression): boolean {
  const node = unwrapped(source)
  if (!ts.isElementAccessExpression(node) && !ts.isPropertyAccessExpression(node)) return false
  const key = ts.isPropertyAccessExpression(node)
    ? node.name.text
    : propertyNameIn(checker, node.argumentExpression)
  return isEntryOf(checker, checker.getTypeAtLocation(node.expression), key)
}

/** The same for a name in a destructuring. A default value, or a rest, is always there. */
export function isDestructuredLookup(checker: ts.TypeChecker, element: ts.BindingElement): boolean {
  if (element.initializer || element.dotDotDotToken) return false
  const { parent, propertyName = element.name } = element
  const owner = checker.getTypeAtLocation(parent)
  if (ts.isArrayBindingPattern(parent))
    return unionConstituents(owner).some(
      (member) => !member.getProperty(String(parent.elements.indexOf(element))),
    )
  return (
    ts.isPropertyName(propertyName) &&
    isEntryOf(checker, owner, nameOfProperty(checker, propertyName))
  )
}

/** Whether a type is a match of a regular expression, or its `groups`. An unused group is `undefined`. */
export function holdsRegExpGroups(type: ts.Type): boolean {
  return unionConstituents(type).some((member) =>
    member.getSymbol()?.declarations?.some((declaration) => {
      const owner = ts.findAncestor(declaration, ts.isInterfaceDeclaration)
      return /^RegExp(Exec|Match|Indices)Array$/.test(owner?.name.text ?? '')
    }),
  )
}
