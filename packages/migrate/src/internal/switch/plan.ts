import type {
  Expression,
  Identifier,
  SwitchStatement,
  Type,
  TypeChecker,
  VariableDeclaration,
} from 'typescript'
import { commentsBetween } from '../editing/lines.js'
import { ts } from '../project/typescript.js'
import { constantOf, literalOf } from '../syntax/tags.js'
import { membersOf } from '../syntax/types.js'
import { mustAwaitCall } from './awaiting.js'
import type { SwitchBranch } from './branches.js'
import { isGuarded, siblingsOf } from './flow.js'
import { literalsToKeep } from './literal-results.js'
import { requireSeparableBranches } from './obstacles.js'
import type { Outcome } from './outcome.js'
import { type PassingThrough, passingThrough } from './passing-through.js'
import { type SwitchSubject, subjectOf } from './subject.js'
import { functionAround, mentionsOf, type WriteTest } from './writes.js'

/** All that is known about a `switch` that can be converted. */
export interface SwitchPlan extends Outcome, PassingThrough {
  statement: SwitchStatement
  branches: SwitchBranch[]
  subject: SwitchSubject
  tagTypes: Type[]
  /** Whether the cases name every tag that the types allow. */
  isExhaustive: boolean
  isAwaited: boolean
  /** The results that need `as const`. */
  literals: Expression[]
  /** The `let variable` just before, which the call can initialise. */
  declaration: VariableDeclaration | undefined
}

export function planSwitch(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  outcome: Outcome,
  isEverWritten: WriteTest,
  checker: TypeChecker,
): SwitchPlan {
  requireSeparableBranches(statement, branches, checker)
  const passing = outcome.variable ? {} : passingThrough(statement, branches, checker)
  const { finalStatement, resultName } = passing
  const isStored = Boolean(outcome.variable ?? resultName)
  const last = finalStatement && ts.isReturnStatement(finalStatement) && finalStatement.expression
  const returned = last ? [...outcome.results, last] : outcome.results
  const tagTypes = membersOf(checker.getTypeAtLocation(statement.expression), checker)
  const named = branches
    .flatMap(({ labels }) => labels)
    .flatMap((label) => constantOf(label, checker) ?? [])
    .map(({ value }) => value)
  return {
    ...outcome,
    ...passing,
    statement,
    branches,
    tagTypes,
    isExhaustive: tagTypes.every((type) => {
      const literal = literalOf(type, checker)
      return literal && named.includes(literal.value)
    }),
    isAwaited: mustAwaitCall(statement, outcome, isStored, checker),
    literals: outcome.variable ? [] : literalsToKeep(statement, returned, checker),
    declaration: declarationBefore(statement, outcome, checker),
    subject: subjectOf({
      statement,
      code: [...branches.map(({ clause }) => clause), ...(finalStatement ? [finalStatement] : [])],
      movedWrites: outcome.assignments.map(({ left }) => left),
      isLastUse: !isStored && !isGuarded(statement),
      isEverWritten,
      checker,
    }),
  }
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
    mentionsOf(variable, statement, checker).length === assignments.length &&
    !mayBeReadEarly(variable, statement, checker)
  return canJoin ? declaration : undefined
}

/** Whether a branch could call a function that uses the variable, before the call has initialised it. */
function mayBeReadEarly(
  variable: Identifier,
  statement: SwitchStatement,
  checker: TypeChecker,
): boolean {
  const home = functionAround(statement)
  return mentionsOf(variable, home, checker).some((mention) =>
    ts.findAncestor(mention, (it) => {
      if (it === home) return 'quit'
      return ts.isFunctionDeclaration(it) || (ts.isFunctionLike(it) && it.pos < statement.pos)
    }),
  )
}
