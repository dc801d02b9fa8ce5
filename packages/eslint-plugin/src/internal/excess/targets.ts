// What the expected types allow inside an object or an array. They are kept as a list, which stands
// for their union, as the checker has no public way to make one. An empty list checks nothing.
import {
  intersectionConstituents,
  isObjectFlagSet,
  isObjectType,
  isTypeFlagSet,
  unionConstituents,
} from 'ts-api-utils'
import ts from 'typescript'
import { prefixOf, primitiveNameOf } from '../types/members.js'

/** Whether a type takes an object with any properties at all, as `unknown` and `{}` do. */
function takesAnyObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive))
    return true
  return (
    isObjectType(type) &&
    ((isObjectFlagSet(type, ts.ObjectFlags.Interface) && type.symbol.name === 'Object') ||
      type.getProperties().length +
        type.getCallSignatures().length +
        type.getConstructSignatures().length +
        checker.getIndexInfosOfType(type).length ===
        0)
  )
}

/** The members that limit an object's properties. A type parameter does not: it may have more. */
export function objectMembersOf(checker: ts.TypeChecker, expected: ts.Type[]): ts.Type[] {
  // Members often share a type under one name. Its repeats would multiply at each level of nesting.
  const members = [...new Set([...new Set(expected)].flatMap((type) => unionConstituents(type)))]
  if (members.some((member) => takesAnyObject(checker, member))) return []
  return members.filter(
    (member) =>
      intersectionConstituents(member).every(isObjectType) &&
      !checker.isTypeAssignableTo(member, checker.getNeverType()),
  )
}

/** What the members allow under a name, as a property or by an index signature. */
export function typesUnder(checker: ts.TypeChecker, members: ts.Type[], name: string): ts.Type[] {
  function takesName({ keyType }: ts.IndexInfo): boolean {
    if (isTypeFlagSet(keyType, ts.TypeFlags.Number)) return String(Number(name)) === name
    // This is how the compiler names a property whose key is a symbol.
    if (name.startsWith('__@')) return true
    // Only the start of a template is compared. At worst, that misses a report.
    return primitiveNameOf(keyType) === 'string' && name.startsWith(prefixOf(keyType))
  }
  return members.flatMap((member) => {
    const property = member.getProperties().find((each) => each.name === name)
    if (property) return checker.getTypeOfSymbol(property)
    return checker.getIndexInfosOfType(member).flatMap((each) => (takesName(each) ? each.type : []))
  })
}

/** What the members allow at a place in an array. After a spread, that place is not known. */
export function typesOfElement(
  checker: ts.TypeChecker,
  expected: ts.Type[],
  index: number | undefined,
): ts.Type[] {
  const members = objectMembersOf(checker, expected)
  const isOnlyIterable = (member: ts.Type): boolean =>
    !member.getNumberIndexType() &&
    member.getProperties().some(({ name }) => name.startsWith('__@iterator'))
  if (members.some(isOnlyIterable)) return []
  return index === undefined
    ? members.flatMap((member) => member.getNumberIndexType() ?? [])
    : typesUnder(checker, members, String(index))
}

/** The index of an array's element, unless a spread comes before it. */
export function indexOfElement(
  { elements }: ts.ArrayLiteralExpression,
  element: ts.Expression,
): number | undefined {
  const index = elements.indexOf(element)
  return elements.slice(0, index).some(ts.isSpreadElement) ? undefined : index
}
