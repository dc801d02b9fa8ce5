import type {
  CaseOrDefaultClause,
  Expression,
  Identifier,
  Node,
  Statement,
  SwitchStatement,
} from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll, isSameFunction } from '../syntax/nodes.js'
import { neighbourOf } from './surroundings.js'

/** Some clauses of a `switch` that share their code, or the statement that serves as its `default`. */
export interface SwitchBranch {
  /** Where its first label starts. */
  start: number
  /** What holds the code: the last of the clauses, or that statement. */
  holder: CaseOrDefaultClause | Statement
  labels: Expression[]
  isDefault: boolean
  /** The code, without the braces around it and the `break` that ends it. */
  statements: Statement[]
  /** `variable = value`, if the branch ends with that and does not fall through. */
  assignment?: { variable: Identifier; value: Expression } | undefined
}

export function branchesOf(statement: SwitchStatement): SwitchBranch[] {
  const { clauses } = statement.caseBlock
  const branches: SwitchBranch[] = []
  let shared: CaseOrDefaultClause[] = []
  for (const clause of clauses) {
    shared.push(clause)
    if (clause.statements.length === 0 && clause !== clauses.at(-1)) continue
    const [first, ...rest] = clause.statements
    const isBraced = first && ts.isBlock(first) && rest.every(isPlainBreak)
    const statements = isBraced ? [...first.statements, ...rest] : [...clause.statements]
    const breaks = statements.slice(-1).some(isPlainBreak)
    if (breaks) statements.pop()
    branches.push({
      start: (shared[0] ?? clause).getStart(),
      holder: clause,
      labels: shared.filter(ts.isCaseClause).map(({ expression }) => expression),
      isDefault: shared.some(ts.isDefaultClause),
      statements,
      assignment: breaks || clause === clauses.at(-1) ? assignmentIn(statements.at(-1)) : undefined,
    })
    shared = []
  }

  // Where the branches return, a `return` or `throw` just after them is the `default`.
  const next = neighbourOf(statement, 1)
  if (next && isExit(next) && returns(statement) && !clauses.some(ts.isDefaultClause))
    branches.push({
      start: next.getStart(),
      holder: next,
      labels: [],
      isDefault: true,
      statements: [next],
    })
  return branches
}

/** Whether some branch returns a value, or else all the cases assign one variable. */
export function yieldsValue(statement: SwitchStatement): boolean {
  if (returns(statement))
    return findAll(statement, ts.isReturnStatement, isSameFunction).some((it) => it.expression)
  const branches = branchesOf(statement)
  const variables = new Set(branches.flatMap(({ assignment }) => assignment?.variable.text ?? []))
  return (
    variables.size === 1 &&
    branches.every((it) => it.isDefault || it.assignment || it.statements.some(isExit))
  )
}

export function returns(statement: SwitchStatement): boolean {
  return findAll(statement, ts.isReturnStatement, isSameFunction).length > 0
}

export function isExit(statement: Node): boolean {
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement)
}

function isPlainBreak(statement: Statement): boolean {
  return ts.isBreakStatement(statement) && !statement.label
}

function assignmentIn(statement: Statement | undefined): SwitchBranch['assignment'] {
  const node = statement && ts.isExpressionStatement(statement) && statement.expression
  if (!node || !ts.isBinaryExpression(node) || !ts.isIdentifier(node.left)) return undefined
  const isPlain = node.operatorToken.kind === ts.SyntaxKind.EqualsToken
  return isPlain ? { variable: node.left, value: node.right } : undefined
}

/** What a branch ends by returning or assigning. */
export function resultOf({ statements, assignment }: SwitchBranch): Expression | undefined {
  return assignment?.value ?? statements.slice(-1).find(ts.isReturnStatement)?.expression
}
