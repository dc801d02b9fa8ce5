// Recognises a chain of `cases` or `casesFor`, and finds its arms.
import { isTypeReference } from 'ts-api-utils'
import ts from 'typescript'
import { membersOf, primitiveNameOf } from '../types/members.js'
import { initializerOf, unwrapped } from '../types/symbols.js'
import { ourFunctionCalledBy, ourNameFor } from './our-exports.js'

/** The type arguments of a chain's `Cases`. */
export interface ChainTypes {
  /** Every value that the chain may be given. */
  input: ts.Type
  /** Those that, to the compiler, no arm has taken. */
  left: ts.Type
  /** The type that was given to `.returns()`, if that was called. */
  fixedResult: ts.Type | undefined
  /** Whether it is from `casesFor`. */
  endsInFunction: boolean
}

/** Whether every value of a type is a chain. With `orBoolean`, some may be booleans instead. */
export function isChainType(checker: ts.TypeChecker, type: ts.Type, orBoolean = false): boolean {
  const names = membersOf(checker, type)
    .filter((member) => !orBoolean || primitiveNameOf(member) !== 'boolean')
    .map((member) => ourNameFor(member.getSymbol()))
  return (
    names.length > 0 && names.every((name) => name === 'pattern.Start' || name === 'pattern.Cases')
  )
}

/** The types of the chain that an expression gives, or nothing if it gives no chain. */
export function chainTypesOf(checker: ts.TypeChecker, node: ts.Node): ChainTypes | undefined {
  const [type, other] = membersOf(checker, checker.getTypeAtLocation(node).getNonNullableType())
  if (!type || other || !isTypeReference(type)) return undefined
  const name = ourNameFor(type.getSymbol())
  const typeArguments = checker.getTypeArguments(type)
  const isFunction = (ending?: ts.Type): boolean =>
    !!ending?.isStringLiteral() && ending.value === 'function'
  if (name === 'pattern.Start') {
    const [input, ending] = typeArguments
    return (
      input && { input, left: input, fixedResult: undefined, endsInFunction: isFunction(ending) }
    )
  }
  const [input, left, results, fixed, ending] = typeArguments
  if (name !== 'pattern.Cases' || !input || !left || !fixed) return undefined
  const fixedResult = checker.typeToString(fixed) === 'false' ? undefined : results
  return { input, left, fixedResult, endsInFunction: isFunction(ending) }
}

/** Why the compiler refuses to call a chain's `exhaustive`, if it does. */
export function refusalOf(
  checker: ts.TypeChecker,
  chain: ts.Node,
): 'missing case' | 'unprovable' | undefined {
  const property = checker.getTypeAtLocation(chain).getNonNullableType().getProperty('exhaustive')
  const name = property && ourNameFor(checker.getTypeOfSymbol(property).getSymbol())
  if (name === 'pattern.MissingCase') return 'missing case'
  return name === 'pattern.TooManyCombinations' ? 'unprovable' : undefined
}

/** Whether a call starts a chain, or goes on with one. */
export function isChainCall(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  return /^pattern\.(cases|casesFor|on|returns)$/.test(ourFunctionCalledBy(checker, call) ?? '')
}

/** The `on` and the `chain` of `chain.on(…)`. */
export function methodCalledBy(node: ts.Node): [name: string, receiver: ts.Expression] | [] {
  if (!ts.isCallExpression(node)) return []
  const callee = node.expression
  if (ts.isPropertyAccessExpression(callee)) return [callee.name.text, callee.expression]
  return ts.isElementAccessExpression(callee) && ts.isStringLiteralLike(callee.argumentExpression)
    ? [callee.argumentExpression.text, callee.expression]
    : []
}

/** A chain, as far back as its source can be followed. */
export interface FollowedChain {
  input: ts.Type
  /** What `cases` was given, if that is at hand. */
  value: ts.Expression | undefined
  /** The calls of `.on` that are written in the expression itself, in order. */
  arms: ts.CallExpression[]
  /** Those before them, if the expression continues a chain that is stored in a `const`. */
  storedArms: ts.CallExpression[]
  /** Whether these are all the arms that take some value. */
  isWhole: boolean
}

/** Follows an expression back to its start, and gives nothing if that is not one of our chains. */
export function followChain(
  checker: ts.TypeChecker,
  end: ts.Expression,
  followed: ts.Expression[] = [],
): FollowedChain | undefined {
  const arms: ts.CallExpression[] = []
  let start = unwrapped(end)
  for (;;) {
    const [name, receiver] = methodCalledBy(start)
    if (!receiver || (name !== 'on' && name !== 'returns')) break
    if (name === 'on' && ts.isCallExpression(start)) arms.unshift(start)
    start = unwrapped(receiver)
  }
  const types = chainTypesOf(checker, start)
  if (!types) return undefined

  const stored = initializerOf(checker, start)
  const earlier =
    stored && !followed.includes(stored)
      ? followChain(checker, stored, [...followed, stored])
      : undefined
  return {
    input: types.input,
    value: ts.isCallExpression(start) ? start.arguments[0] : earlier?.value,
    arms,
    storedArms: earlier ? [...earlier.storedArms, ...earlier.arms] : [],
    isWhole: earlier ? earlier.isWhole : types.left === types.input,
  }
}
