// A `switch` with no `default` ignores a tag that no case names, where a table would throw.
import type { SwitchStatement, Type, TypeChecker, VariableDeclaration } from 'typescript'
import { Obstacle } from '../candidate.js'
import { ts } from '../project/typescript.js'
import { isTypeScript } from '../syntax/nodes.js'
import { constantOf, literalOf } from '../syntax/tags.js'
import { hasFlag, membersOf, tracksAbsence } from '../syntax/types.js'
import { asDefault, type SwitchBranch } from './branches.js'
import { endsFunction, functionAround, statementAfter } from './flow.js'

/** The branches, and the `return` or `throw` after the `switch` if that serves as its `default`. */
export function withFinalStatement(
  statement: SwitchStatement,
  branches: SwitchBranch[],
): SwitchBranch[] {
  const next = branches.some(({ isDefault }) => isDefault) ? undefined : statementAfter(statement)
  const exits = next && (ts.isReturnStatement(next) || ts.isThrowStatement(next))
  return exits ? [...branches, asDefault(next)] : branches
}

export function namesEveryTag(
  branches: SwitchBranch[],
  tagTypes: Type[],
  checker: TypeChecker,
): boolean {
  const named = new Set(
    branches.flatMap(({ labels }) => labels.map((it) => constantOf(it, checker)?.value)),
  )
  return tagTypes.every((type) => {
    const literal = literalOf(type, checker)
    return literal && named.has(literal.value)
  })
}

/** The handler that ignores such a tag too, or `undefined` if the table may throw. */
export function ignoringHandler(
  statement: SwitchStatement,
  declaration: VariableDeclaration | undefined,
  { isExhaustive, throwOnUnknown }: { isExhaustive: boolean; throwOnUnknown: boolean },
  checker: TypeChecker,
): string | undefined {
  const mayThrow = isExhaustive && (declaration !== undefined || !statementAfter(statement))
  if (mayThrow && throwOnUnknown) return undefined
  const advice = `Give it a default that returns or throws${mayThrow ? ', or pass --throw-on-unknown' : ''}.`
  if (!declaration && !endsFunction(statement))
    throw new Obstacle(`A tag that no case names goes on to the code after the switch. ${advice}`)

  const result = declaration?.initializer?.getText() ?? 'undefined'
  if (!isExhaustive) return `() => ${result}`
  if (result === 'undefined' && !allowsUndefined(statement, declaration, checker))
    throw new Obstacle(
      "An unknown tag gives undefined, which the result's type does not allow. Give it a default, or pass --throw-on-unknown.",
    )
  // `never` keeps a case that is added later an error.
  return `(${isTypeScript(statement.getSourceFile()) ? '_unknown: never' : ''}) => ${result}`
}

function allowsUndefined(
  statement: SwitchStatement,
  declaration: VariableDeclaration | undefined,
  checker: TypeChecker,
): boolean {
  const home = functionAround(statement)
  const signature = ts.isFunctionLike(home) ? checker.getSignatureFromDeclaration(home) : undefined
  const returned = signature?.getReturnType()
  const isAsync =
    signature && ts.getCombinedModifierFlags(signature.getDeclaration()) & ts.ModifierFlags.Async
  const type = declaration
    ? declaration.type && checker.getTypeFromTypeNode(declaration.type)
    : returned && (isAsync ? checker.getAwaitedType(returned) : returned)
  const { Any, Unknown, VoidLike } = ts.TypeFlags
  return (
    !tracksAbsence(checker) ||
    (type !== undefined &&
      membersOf(type, checker).some((it) => hasFlag(it, Any | Unknown | VoidLike)))
  )
}
