import type { Statement, SwitchStatement, Type, TypeChecker, VariableDeclaration } from 'typescript'
import { Obstacle } from '../candidate.js'
import { commentsBetween, spansLines } from '../editing/lines.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import { constantOf, literalOf } from '../syntax/tags.js'
import { membersOf } from '../syntax/types.js'
import { awaits, mustAwaitCall } from './awaiting.js'
import type { SwitchBranch } from './branches.js'
import { alwaysExits, endsFunction, siblingsOf, statementAfter } from './flow.js'
import { isHookCall, requireSeparableBranches } from './obstacles.js'
import type { Outcome } from './outcome.js'
import { type SwitchSubject, subjectOf } from './subject.js'
import { mentionsOf } from './writes.js'

/** All that is known about a `switch` that can be converted. */
export interface SwitchPlan extends Outcome {
  statement: SwitchStatement
  branches: SwitchBranch[]
  subject: SwitchSubject
  tagTypes: Type[]
  /** Whether the cases name every tag that the types allow. */
  isExhaustive: boolean
  isAwaited: boolean
  /** The `return` or `throw` after a `switch` with no `default`, which becomes its fallback. */
  finalStatement: Statement | undefined
  /** The `let variable` just before, which the call can initialise. */
  declaration: VariableDeclaration | undefined
}

export function planSwitch(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  outcome: Outcome,
  writtenProperties: Set<string>,
  checker: TypeChecker,
): SwitchPlan {
  requireSeparableBranches(statement, branches, checker)
  const finalStatement = outcome.variable ? undefined : finalStatementOf(statement, branches)
  const tagTypes = membersOf(checker.getTypeAtLocation(statement.expression), checker)
  const named = branches
    .flatMap(({ labels }) => labels)
    .flatMap((label) => constantOf(label, checker) ?? [])
    .map(({ value }) => value)
  return {
    ...outcome,
    statement,
    branches,
    tagTypes,
    finalStatement,
    isExhaustive: tagTypes.every((type) => {
      const literal = literalOf(type, checker)
      return literal && named.includes(literal.value)
    }),
    isAwaited: mustAwaitCall(statement, outcome, checker),
    declaration: declarationBefore(statement, outcome, checker),
    subject: subjectOf({
      statement,
      code: [...branches.map(({ clause }) => clause), ...(finalStatement ? [finalStatement] : [])],
      movedWrites: outcome.assignments.map(({ left }) => left),
      writtenProperties,
      checker,
    }),
  }
}

/** A `switch` that returns may still be passed through. What then runs must fit in a fallback. */
function finalStatementOf(
  statement: SwitchStatement,
  branches: SwitchBranch[],
): Statement | undefined {
  const fallback = branches.find(({ isDefault }) => isDefault)
  if (alwaysExits(fallback?.statements ?? []) || endsFunction(statement)) return undefined
  const next = statementAfter(statement)
  const isMovable =
    next &&
    (ts.isReturnStatement(next) || ts.isThrowStatement(next)) &&
    !awaits(next) &&
    findAll(
      next,
      (node) => ts.isSwitchStatement(node) || ts.isYieldExpression(node) || isHookCall(node),
    ).length === 0 &&
    !hasTallLiteral(next)
  if (!fallback && isMovable) return next
  throw new Obstacle(
    'An unknown tag goes on to the code after the switch. Give it a default that returns or throws.',
  )
}

function declarationBefore(
  statement: SwitchStatement,
  { variable, assignments }: Outcome,
  checker: TypeChecker,
): VariableDeclaration | undefined {
  const siblings = siblingsOf(statement)
  const before = siblings[siblings.indexOf(statement) - 1]
  if (!variable || !before || !ts.isVariableStatement(before) || before.modifiers) return undefined
  const { declarations, flags } = before.declarationList
  const [declaration] = declarations
  const { text } = statement.getSourceFile()
  const canJoin =
    declarations.length === 1 &&
    flags & ts.NodeFlags.Let &&
    declaration?.name.getText() === variable.text &&
    !declaration.initializer &&
    !declaration.exclamationToken &&
    commentsBetween(text, declaration.end, statement.getStart()).length === 0 &&
    mentionsOf(variable, statement, checker).length === assignments.length
  return canJoin ? declaration : undefined
}

/** Whether a statement holds a string or a template that would change if it were indented. */
export function hasTallLiteral(statement: Statement): boolean {
  const { text } = statement.getSourceFile()
  return findAll(statement, (it) => ts.isStringLiteral(it) || ts.isTemplateLiteralToken(it)).some(
    (literal) => spansLines(text, literal.getStart(), literal.end),
  )
}
