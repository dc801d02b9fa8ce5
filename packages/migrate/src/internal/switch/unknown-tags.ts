// A `switch` with no `default` ignores a tag that no case names, where a table would throw.
import type { SwitchStatement, TypeChecker, VariableDeclaration } from 'typescript'
import { Obstacle } from '../candidate.js'
import { ts } from '../project/typescript.js'
import { isTypeScript } from '../syntax/nodes.js'
import { constantOf, literalOf } from '../syntax/tags.js'
import { hasFlag, membersOf, tracksAbsence } from '../syntax/types.js'
import type { SwitchBranch } from './branches.js'
import { functionAround, neighbourOf } from './surroundings.js'

/** The handler that ignores such a tag too, or `undefined` if the table needs none. */
export function missingDefault(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  declaration: VariableDeclaration | undefined,
  throwOnUnknown: boolean,
  checker: TypeChecker,
): string | undefined {
  if (branches.some(({ isDefault }) => isDefault)) return undefined
  const named = branches.flatMap(({ labels }) => labels.map((it) => constantOf(it, checker)?.value))
  const isExhaustive = membersOf(checker.getTypeAtLocation(statement.expression), checker)
    .map((type) => literalOf(type, checker))
    .every((literal) => literal && named.includes(literal.value))

  if (!declaration && neighbourOf(statement, 1))
    throw new Obstacle(
      'A tag that no case names goes on to the code after the switch. Give it a default that returns or throws.',
    )
  if (isExhaustive && throwOnUnknown) return undefined
  if (!declaration && statement.parent.parent !== functionAround(statement))
    throw new Obstacle(
      isExhaustive
        ? 'It names every tag, but an unknown one goes on with the `if`, loop or block around it, where a table would throw. Give it a default, or pass --throw-on-unknown.'
        : 'A tag that no case names goes on with the `if`, loop or block around the switch. Give it a default that returns or throws.',
    )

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
  const members = type ? membersOf(type, checker) : []
  return !tracksAbsence(checker) || members.some((it) => hasFlag(it, Any | Unknown | VoidLike))
}
