// Follows a value outwards, through handlers and `venum`, to the type that it is expected to have.
import { unionConstituents } from 'ts-api-utils'
import ts from 'typescript'
import { ownerOfHandler } from '../recognising/handler.js'
import { ourFunctionCalledBy } from '../recognising/our-exports.js'
import { carrierOf } from '../types/flow.js'
import { declaredTypeFor } from './declared-places.js'
import { objectsMadeBy } from './made-objects.js'
import { memberPicker } from './meant-members.js'
import { indexOfElement, objectMembersOf, typesOfElement, typesUnder } from './targets.js'

const awaited = (checker: ts.TypeChecker, types: ts.Type[]): ts.Type[] =>
  types.map((type) => checker.getAwaitedType(type) ?? type)

const returnedBy = (types: ts.Type[]): ts.Type[] =>
  types
    .flatMap((type) => unionConstituents(type))
    .flatMap((member) => member.getCallSignatures())
    .map((signature) => signature.getReturnType())

/** The types that a literal would be checked against, if it stood in the place of `node`. */
function expectedAt(checker: ts.TypeChecker, node: ts.Expression): ts.Type[] {
  const declared = declaredTypeFor(checker, node)
  if (declared) return [declared]

  const { parent } = node
  const carrier = carrierOf(node)
  if (carrier) {
    const expected = expectedAt(checker, carrier)
    return ts.isAwaitExpression(carrier) ? awaited(checker, expected) : expected
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike)
    return owner ? expectedOfHandler(checker, owner) : []
  }
  if (ts.isArrayLiteralExpression(parent))
    return typesOfElement(checker, expectedAt(checker, parent), indexOfElement(parent, node))
  if (ts.isPropertyAssignment(parent)) return expectedOfProperty(checker, parent)
  return ts.isCallExpression(parent) && parent.arguments[1] === node
    ? expectedOfData(checker, parent)
    : []
}

const expectedByProperty = new WeakMap<ts.TypeChecker, WeakMap<ts.Node, ts.Type[]>>()

/** The properties of a literal are worked out together, as the checker reads them all to answer for one. */
function expectedOfProperty(checker: ts.TypeChecker, property: ts.PropertyAssignment): ts.Type[] {
  const known = expectedByProperty.get(checker) ?? new WeakMap<ts.Node, ts.Type[]>()
  expectedByProperty.set(checker, known)
  if (!known.has(property)) {
    const literal = property.parent
    const expected = expectedAt(checker, literal)
    const objects = expected.length > 0 ? objectsMadeBy(checker, literal, expected) : []
    for (const each of literal.properties) known.set(each, [])
    for (const { declaration, allowed } of objects.flatMap(({ written }) => written))
      known.get(declaration)?.push(...allowed)
  }
  return known.get(property) ?? []
}

/** What the data of a call of `venum` is expected to be. It gives nothing for another call. */
export function expectedOfData(checker: ts.TypeChecker, call: ts.CallExpression): ts.Type[] {
  const [tag] = call.arguments
  if (!tag || ourFunctionCalledBy(checker, call) !== 'core.venum') return []
  const tagType = checker.getTypeAtLocation(tag)
  const members = memberPicker(checker, expectedAt(checker, call))([['tag', tagType]])
  return typesUnder(checker, members, 'data')
}

function expectedOfOwner(checker: ts.TypeChecker, handler: ts.SignatureDeclaration): ts.Type[] {
  const owner = ownerOfHandler(checker, handler)
  if (!owner) return []
  if (owner.kind === 'named') return [owner.type]

  const { call } = owner
  const expected = expectedAt(checker, call)
  switch (owner.kind) {
    case 'result':
      return expected
    case 'function': {
      // `matcher<Union, Result>` names the result, and `matcher<Union>` leaves it `unknown`.
      const named = call.typeArguments ? returnedBy([checker.getTypeAtLocation(call)]) : []
      return objectMembersOf(checker, awaited(checker, named)).length > 0
        ? named
        : returnedBy(expected)
    }
    case 'replacement':
      // The value may have been narrowed to less than the place takes.
      return [checker.getTypeAtLocation(call), ...objectMembersOf(checker, expected)]
  }
}

/**
 * What a handler is expected to return. It gives nothing for another function, nor for a handler with
 * a return type of its own, which the compiler checks.
 */
export function expectedOfHandler(
  checker: ts.TypeChecker,
  handler: ts.SignatureDeclaration,
): ts.Type[] {
  if (handler.type) return []
  const expected = expectedOfOwner(checker, handler)
  const isAsync = ts.getCombinedModifierFlags(handler) & ts.ModifierFlags.Async
  return isAsync && expected.length > 0 ? awaited(checker, expected) : expected
}
