// Finds the properties that the compiler would call excess. The checker says whether a literal would
// be refused, but has no public way to say why, so that part follows the compiler's steps.
import { unionConstituents } from 'ts-api-utils'
import ts from 'typescript'
import { branchesOf } from '../types/flow.js'
import { type MadeObject, objectsMadeBy } from './made-objects.js'
import { indexOfElement, typesOfElement } from './targets.js'

export interface ExcessProperty {
  declaration: ts.ObjectLiteralElementLike
  /** The types that its object is meant to be, none of which has it. */
  members: ts.Type[]
}

interface ExcessSearch {
  checker: ts.TypeChecker
  /** What each literal has been checked against. */
  tried: Map<ts.Node, Set<ts.Type>[]>
}

/** An object has two ways into the literals inside it, so without this each level would double the work. */
function isFirstTry({ tried }: ExcessSearch, literal: ts.Node, expected: Set<ts.Type>): boolean {
  const earlier = tried.get(literal) ?? []
  const isSame = (other: Set<ts.Type>): boolean =>
    other.size === expected.size && [...other].every((type) => expected.has(type))
  if (earlier.some(isSame)) return false
  tried.set(literal, [...earlier, expected])
  return true
}

const isAccepted = (checker: ts.TypeChecker, type: ts.Type, expected: ts.Type[]): boolean =>
  unionConstituents(type).every((member) =>
    expected.some((each) => checker.isTypeAssignableTo(member, each)),
  )

/** The compiler looks inside the known properties first, and then names the first unknown one. */
function excessInObject(search: ExcessSearch, { written, members }: MadeObject): ExcessProperty[] {
  const { checker } = search
  const inside: ExcessProperty[] = []
  const unknown: ExcessProperty[] = []
  let hasWrongValue = false
  for (const { declaration, value, allowed } of written) {
    if (allowed.length === 0) {
      unknown.push({ declaration, members })
      continue
    }
    if (ts.isPropertyAssignment(declaration))
      inside.push(...excessInValue(search, declaration.initializer, allowed))
    // A widened type is no longer that of a literal, so it may have further properties.
    hasWrongValue ||= !isAccepted(checker, checker.getWidenedType(value), allowed)
  }
  return inside.length > 0 || hasWrongValue ? inside : unknown.slice(0, 1)
}

/**
 * Where no tag picks one member, a property of any member passes at first. But the compiler then tries
 * each member alone, and checks again the literals that are in an array or a ternary.
 */
function excessForAssignableMembers(
  search: ExcessSearch,
  literal: ts.ObjectLiteralExpression,
  { type, members }: MadeObject,
): ExcessProperty[] {
  const { checker } = search
  const widened = checker.getWidenedType(type)
  const fitting = members.filter((member) => checker.isTypeAssignableTo(widened, member))
  if (fitting.length === members.length) return []
  const [object] = objectsMadeBy(checker, literal, fitting)
  if (!object) return []
  return object.written.flatMap(({ declaration, value, allowed }) =>
    ts.isPropertyAssignment(declaration) && (value.isUnion() || checker.isArrayLikeType(value))
      ? excessInValue(search, declaration.initializer, allowed)
      : [],
  )
}

function excessInLiteral(
  search: ExcessSearch,
  literal: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression,
  expected: ts.Type[],
): ExcessProperty[] {
  const { checker } = search
  if (!isFirstTry(search, literal, new Set(expected))) return []
  if (isAccepted(checker, checker.getTypeAtLocation(literal), expected)) return []
  if (ts.isArrayLiteralExpression(literal))
    return literal.elements.flatMap((element) =>
      ts.isSpreadElement(element)
        ? excessInSpread(search, element.expression, typesOfElement(checker, expected, undefined))
        : excessInValue(
            search,
            element,
            typesOfElement(checker, expected, indexOfElement(literal, element)),
          ),
    )
  const objects = objectsMadeBy(checker, literal, expected)
  for (const object of objects) {
    if (object.members.length === 0 || isAccepted(checker, object.type, expected)) continue
    const excess = excessInObject(search, object)
    if (excess.length > 0) return excess
    if (objects.length === 1) return excessForAssignableMembers(search, literal, object)
  }
  return []
}

function excessInValue(
  search: ExcessSearch,
  value: ts.Expression,
  expected: ts.Type[],
): ExcessProperty[] {
  if (expected.length === 0) return []
  return literalsIn(value).flatMap((literal) => excessInLiteral(search, literal, expected))
}

/** For the likes of `...(flag ? [{ id }] : [])`. */
function excessInSpread(
  search: ExcessSearch,
  spread: ts.Expression,
  allowed: ts.Type[],
): ExcessProperty[] {
  return branchesOf(spread)
    .filter(ts.isArrayLiteralExpression)
    .flatMap(({ elements }) => elements.flatMap((each) => excessInValue(search, each, allowed)))
}

/** The object and array literals that may be an expression's value. */
export function literalsIn(
  value: ts.Expression,
): (ts.ObjectLiteralExpression | ts.ArrayLiteralExpression)[] {
  return branchesOf(value).filter(
    (each) => ts.isObjectLiteralExpression(each) || ts.isArrayLiteralExpression(each),
  )
}

/** What the compiler would report if `value` were returned where one of `expected` is declared. */
export function excessProperties(
  checker: ts.TypeChecker,
  value: ts.Expression,
  expected: ts.Type[],
): ExcessProperty[] {
  return excessInValue({ checker, tried: new Map() }, value, expected)
}
