// Whether a `switch` yields a value, and what happens to that value.
import type {
  BinaryExpression,
  Expression,
  Identifier,
  Node,
  Statement,
  SwitchStatement,
  TypeChecker,
} from 'typescript'
import { ts } from '../project/typescript.js'
import { contains, findAll, isSameFunction, scopedNamesIn } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import type { SwitchBranch } from './branches.js'
import { alwaysExits } from './flow.js'
import { isWritten } from './writes.js'

/** `variable = value`, as a statement. */
export type Assignment = BinaryExpression & { left: Identifier }

export interface Outcome {
  /** The variable that every branch assigns. With none, every branch returns. */
  variable: Identifier | undefined
  assignments: Assignment[]
  /** The expressions that are returned or assigned. */
  results: Expression[]
}

/** Only the `default` may do without a result. A branch that falls through is refused later. */
export function outcomeOf(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  checker: TypeChecker,
): Outcome | undefined {
  const returns = findAll(statement, ts.isReturnStatement, isSameFunction)
  const mustYield = branches.filter(
    (branch) => !branch.isDefault && (branch.finalBreaks.length > 0 || branch === branches.at(-1)),
  )
  if (returns.length > 0) {
    const results = returns.flatMap(({ expression }) => expression ?? [])
    const yields =
      results.length > 0 && mustYield.every(({ statements }) => alwaysExits(statements))
    return yields ? { variable: undefined, assignments: [], results } : undefined
  }

  if (!mustYield.every(({ statements }) => finalAssignments(statements.at(-1)))) return undefined
  const assignments = branches.flatMap(
    ({ statements }) => finalAssignments(statements.at(-1)) ?? [],
  )
  const variable = assignments[0]?.left
  const isOuter = (name: Identifier): boolean => {
    const declaration = localSymbolOf(name, checker)?.valueDeclaration
    return (
      declaration?.getSourceFile() !== name.getSourceFile() || !contains(statement, declaration)
    )
  }
  const targets: Node[] = assignments.map(({ left }) => left)
  const assignsOnlyIt =
    assignments.every(({ left }) => left.text === variable?.text && isOuter(left)) &&
    !scopedNamesIn(statement.caseBlock).some(
      (name) => isWritten(name) && !targets.includes(name) && isOuter(name),
    )
  return variable && assignsOnlyIt
    ? { variable, assignments, results: assignments.map(({ right }) => right) }
    : undefined
}

/** The assignments with which a statement ends, or `undefined` if it may end without one. */
export function finalAssignments(statement: Statement | undefined): Assignment[] | undefined {
  if (!statement) return undefined
  if (ts.isThrowStatement(statement)) return []
  if (ts.isBlock(statement)) return finalAssignments(statement.statements.at(-1))
  if (ts.isIfStatement(statement)) {
    const [one, other] = [statement.thenStatement, statement.elseStatement].map(finalAssignments)
    return one && other && [...one, ...other]
  }
  const expression = ts.isExpressionStatement(statement) ? statement.expression : undefined
  return expression && isAssignment(expression) ? [expression] : undefined
}

function isAssignment(node: Expression): node is Assignment {
  return (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    ts.isIdentifier(node.left)
  )
}
