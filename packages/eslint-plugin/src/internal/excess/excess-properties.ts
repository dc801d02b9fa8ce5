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

const isAccepted = (checker: ts.TypeChecker, type: ts.Type, expected: ts.Type[]): boolean =>
  unionConstituents(type).every((member) =>
    expected.some((each) => checker.isTypeAssignableTo(member, each)),
  )

/** The compiler looks inside the known properties first, and then names the first unknown one. */
function excessInObject(
  checker: ts.TypeChecker,
  { written, members }: MadeObject,
): ExcessProperty[] {
  const inside: ExcessProperty[] = []
  const unknown: ExcessProperty[] = []
  let hasWrongValue = false
  for (const { declaration, value, allowed } of written) {
    if (allowed.length === 0) {
      unknown.push({ declaration, members })
      continue
    }
    if (ts.isPropertyAssignment(declaration))
      inside.push(...excessProperties(checker, declaration.initializer, allowed))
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
  checker: ts.TypeChecker,
  literal: ts.ObjectLiteralExpression,
  { type, members }: MadeObject,
): ExcessProperty[] {
  const widened = checker.getWidenedType(type)
  const fitting = members.filter((member) => checker.isTypeAssignableTo(widened, member))
  const [object, another] = objectsMadeBy(checker, literal, fitting)
  if (!object || another || fitting.length === members.length) return []
  return object.written.flatMap(({ declaration, value, allowed }) =>
    ts.isPropertyAssignment(declaration) && (value.isUnion() || checker.isArrayLikeType(value))
      ? excessProperties(checker, declaration.initializer, allowed)
      : [],
  )
}

function excessInLiteral(
  checker: ts.TypeChecker,
  literal: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression,
  expected: ts.Type[],
): ExcessProperty[] {
  if (isAccepted(checker, checker.getTypeAtLocation(literal), expected)) return []
  if (ts.isArrayLiteralExpression(literal))
    return literal.elements.flatMap((element) =>
      ts.isSpreadElement(element)
        ? excessInSpread(checker, element.expression, typesOfElement(checker, expected, undefined))
        : excessProperties(
            checker,
            element,
            typesOfElement(checker, expected, indexOfElement(literal, element)),
          ),
    )
  const found = objectsMadeBy(checker, literal, expected)
    .filter(({ type, members }) => members.length > 0 && !isAccepted(checker, type, expected))
    .map((object) => {
      const excess = excessInObject(checker, object)
      return excess.length > 0 ? excess : excessForAssignableMembers(checker, literal, object)
    })
  return found.find(({ length }) => length > 0) ?? []
}

/** For the likes of `...(flag ? [{ id }] : [])`. */
function excessInSpread(
  checker: ts.TypeChecker,
  spread: ts.Expression,
  allowed: ts.Type[],
): ExcessProperty[] {
  return branchesOf(spread)
    .filter(ts.isArrayLiteralExpression)
    .flatMap(({ elements }) => elements.flatMap((each) => excessProperties(checker, each, allowed)))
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
  if (expected.length === 0) return []
  return literalsIn(value).flatMap((literal) => excessInLiteral(checker, literal, expected))
}
