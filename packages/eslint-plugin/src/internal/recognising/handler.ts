// Recognises a function that is written as a handler, and finds what it was given to.
import ts from 'typescript'
import { outermostCarrierOf } from '../types/flow.js'
import { originalOf } from '../types/symbols.js'
import { chainTypesOf, methodCalledBy } from './chain.js'
import { ourFunctionCalledBy, ourNameFor } from './our-exports.js'

/** Where a handler's result goes. */
export type HandlerOwner =
  /** `call` returns it, or returns a function that does, or returns it in place of its own value. */
  | { kind: 'result' | 'function' | 'replacement'; call: ts.CallExpression }
  /** The code names its type, as `.returns<State>()` does. */
  | { kind: 'named'; type: ts.Type }

const kindsByFunction = new Map<string | undefined, 'result' | 'function' | 'replacement'>([
  ['core.match', 'result'],
  ['helpers.when', 'result'],
  ['helpers.whenPair', 'result'],
  ['helpers.whenValue', 'result'],
  ['helpers.fold', 'result'],
  ['helpers.BoundWhen', 'result'],
  ['helpers.BoundFold', 'result'],
  ['helpers.matcher', 'function'],
  ['helpers.map', 'replacement'],
  ['helpers.transform', 'replacement'],
  ['helpers.BoundMap', 'replacement'],
  ['helpers.BoundTransform', 'replacement'],
])

/** The call that has `node` among its arguments. */
function callGiven(node: ts.Node): ts.CallExpression | undefined {
  const { parent } = node
  return ts.isCallExpression(parent) && parent.expression !== node ? parent : undefined
}

/** The `Result` of a table whose type is written as `Handlers<Union, Result>`, or the like. */
function ownerNamedIn(checker: ts.TypeChecker, annotation?: ts.TypeNode): HandlerOwner | undefined {
  if (!annotation || !ts.isTypeReferenceNode(annotation)) return undefined
  const result = annotation.typeArguments?.[1]
  const symbol = result && checker.getSymbolAtLocation(annotation.typeName)
  const name = symbol && ourNameFor(originalOf(checker, symbol))
  return result && (name === 'core.Handlers' || name === 'helpers.WhenHandlers')
    ? { kind: 'named', type: checker.getTypeFromTypeNode(result) }
    : undefined
}

/** `source` gives handlers by name: it is a table, a row of `whenPair`, or a call of `oneOf`. */
function ownerOfTable(
  checker: ts.TypeChecker,
  source: ts.Node,
  isRow = false,
): HandlerOwner | undefined {
  if (ts.isSatisfiesExpression(source.parent)) {
    const named = ownerNamedIn(checker, source.parent.type)
    if (named) return named
  }
  const table = outermostCarrierOf(source)
  const { parent } = table
  if (ts.isSpreadAssignment(parent)) return ownerOfTable(checker, parent.parent, isRow)
  if (ts.isPropertyAssignment(parent))
    return isRow ? undefined : ownerOfTable(checker, parent.parent, true)
  if (ts.isVariableDeclaration(parent)) return ownerNamedIn(checker, parent.type)

  const call = callGiven(table)
  const name = call && ourFunctionCalledBy(checker, call)
  const kind = kindsByFunction.get(name)
  if (!call || !kind || (isRow && name !== 'helpers.whenPair')) return undefined
  // The value that is branched on may be an object with methods, too.
  const isTable = call.arguments.at(/fold$/i.test(name ?? '') ? -2 : -1) === table
  return isTable ? { kind, call } : undefined
}

/** `call` is `.on(…)`, or the ending of a chain. */
function ownerOfArm(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  chain: ts.Expression,
): HandlerOwner | undefined {
  const types = chainTypesOf(checker, chain)
  if (!types) return undefined
  if (types.fixedResult) return { kind: 'named', type: types.fixedResult }
  let end = call
  while (methodCalledBy(end)[0] === 'on') {
    const next = end.parent.parent
    if (!ts.isPropertyAccessExpression(end.parent) || !ts.isCallExpression(next)) return undefined
    end = next
  }
  return { kind: types.endsInFunction ? 'function' : 'result', call: end }
}

/** What the body of `steps` returns, the call returns. Any other generator's result goes elsewhere. */
function ownerOfGenerator(checker: ts.TypeChecker, body: ts.Node): HandlerOwner | undefined {
  const call = callGiven(body)
  return call?.arguments[0] === body && ourFunctionCalledBy(checker, call) === 'helpers.steps'
    ? { kind: 'result', call }
    : undefined
}

/** It gives nothing for any other function, or for a handler that is stored under a name. */
export function ownerOfHandler(
  checker: ts.TypeChecker,
  declaration: ts.SignatureDeclaration,
): HandlerOwner | undefined {
  const handler = outermostCarrierOf(declaration)
  if ('asteriskToken' in declaration && declaration.asteriskToken)
    return ownerOfGenerator(checker, handler)
  const entry = ts.isPropertyAssignment(handler.parent) ? handler.parent : handler
  if (ts.isObjectLiteralExpression(entry.parent))
    return ts.isAccessor(entry) ? undefined : ownerOfTable(checker, entry.parent)

  const call = callGiven(handler)
  if (!call || call.arguments.at(-1) !== handler) return undefined
  const [method = '', chain] = methodCalledBy(call)
  if (chain && /^(on|otherwise|exhaustive)$/.test(method)) return ownerOfArm(checker, call, chain)
  const name = ourFunctionCalledBy(checker, call)
  if (name === 'helpers.oneOf') return ownerOfTable(checker, call)
  return name === 'helpers.fold' || name === 'helpers.BoundFold'
    ? { kind: 'result', call }
    : undefined
}
