// Whether a `switch` yields a value, and what happens to that value.
import type {
  BinaryExpression,
  Expression,
  Identifier,
  Node,
  Statement,
  SwitchStatement,
  TypeChecker,
  VariableDeclaration,
} from 'typescript'
import { Obstacle } from '../candidate.js'
import { commentsBetween } from '../editing/lines.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { contains, findAll, isSameFunction } from '../syntax/nodes.js'
import type { SwitchBranch } from './branches.js'
import { functionAround, statementBefore } from './flow.js'
import { isConstant } from './labels.js'
import { mentionsOf } from './variables.js'

/** `variable = value`, as a statement. */
export type Assignment = BinaryExpression & { left: Identifier }

export interface Outcome {
  /** The last statements of the branches, which all assign one variable. With none, they return. */
  assignments: Assignment[]
  /** What the branches return. */
  results: Expression[]
}

export function outcomeOf(
  statement: SwitchStatement,
  branches: SwitchBranch[],
): Outcome | undefined {
  const returns = findAll(statement, ts.isReturnStatement, isSameFunction)
  const results = returns.flatMap(({ expression }) => expression ?? [])
  if (returns.length > 0) return results.length > 0 ? { assignments: [], results } : undefined

  const assignments = branches.flatMap(({ statements }) => assignmentIn(statements.at(-1)) ?? [])
  const isOneVariable = new Set(assignments.map(({ left }) => left.text)).size === 1
  const yields = isOneVariable && branches.every((it) => it.isDefault || assignsOrThrows(it))
  return yields ? { assignments, results } : undefined
}

export function assignsOrThrows({ statements }: SwitchBranch): boolean {
  const last = statements.at(-1)
  return last !== undefined && (ts.isThrowStatement(last) || assignmentIn(last) !== undefined)
}

function assignmentIn(statement: Statement | undefined): Assignment | undefined {
  const node = statement && ts.isExpressionStatement(statement) && statement.expression
  const isAssignment =
    node &&
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    ts.isIdentifier(node.left)
  return isAssignment ? (node as Assignment) : undefined
}

/** The `let` just before a `switch` that assigns, which the call will initialise. */
export function declarationFor(
  statement: SwitchStatement,
  { assignments }: Outcome,
  checker: TypeChecker,
): VariableDeclaration | undefined {
  const targets: Identifier[] = assignments.map(({ left }) => left)
  const [variable] = targets
  if (!variable) return undefined
  const before = statementBefore(statement)
  const list =
    before && ts.isVariableStatement(before) && !before.modifiers && before.declarationList
  const [declaration, second] = list && list.flags & ts.NodeFlags.Let ? list.declarations : []
  const name = declaration?.name
  const home = functionAround(statement)
  const mentions: Node[] = name && ts.isIdentifier(name) ? mentionsOf(name, home, checker) : []
  if (!declaration || second || !targets.every((target) => mentions.includes(target)))
    throw new Obstacle(
      `${quoted(variable)} is not declared just before the switch, in a \`let\` of its own. Declare it there, if it can be.`,
    )

  const {
    initializer,
    name: { end },
  } = declaration
  if (initializer && !isConstant(initializer, statement, checker))
    throw new Obstacle(
      `${quoted(variable)} starts as ${quoted(initializer)}, which is not a constant. Assign that in a default.`,
    )
  if (commentsBetween(home.getSourceFile().text, end, statement.getStart()).length > 0)
    throw new Obstacle(
      `A comment stands between ${quoted(variable)} and the switch, which would become one statement. Move it above both.`,
    )

  // A function that exists already could be called by a branch, before the variable has a value.
  const isHoisted = (node: Node): boolean | 'quit' =>
    node === home ? 'quit' : ts.isFunctionDeclaration(node) || ts.isExportSpecifier(node)
  const early = mentions.find((it) =>
    contains(statement, it)
      ? !targets.some((target) => target === it)
      : it !== name && (it.pos < statement.pos || ts.findAncestor(it, isHoisted)),
  )
  if (early)
    throw new Obstacle(
      `${quoted(variable)} may be used at ${placeOf(early)} before the switch ends, when it would have no value yet.`,
    )
  return declaration
}
