import type { Block, CaseOrDefaultClause, Expression, Statement, SwitchStatement } from 'typescript'
import { ts } from '../project/typescript.js'

/** Some clauses of a `switch` that share their code. */
export interface SwitchBranch {
  clauses: CaseOrDefaultClause[]
  /** The last of the clauses, which holds the code. */
  clause: CaseOrDefaultClause
  labels: Expression[]
  isDefault: boolean
  /** The braces around the code, if it has them. */
  block: Block | undefined
  /** The code, without the `break` that ends it. */
  statements: Statement[]
  finalBreaks: Statement[]
}

export function branchesOf({ caseBlock: { clauses } }: SwitchStatement): SwitchBranch[] {
  const branches: SwitchBranch[] = []
  let shared: CaseOrDefaultClause[] = []
  for (const clause of clauses) {
    shared.push(clause)
    if (clause.statements.length === 0 && clause !== clauses.at(-1)) continue
    const outer = clause.statements.filter((each) => !isFinalBreak(each, clause.statements))
    const block = outer.length === 1 ? outer.find(ts.isBlock) : undefined
    const code = block?.statements ?? outer
    branches.push({
      clauses: shared,
      clause,
      labels: shared.filter(ts.isCaseClause).map(({ expression }) => expression),
      isDefault: shared.some(ts.isDefaultClause),
      block,
      statements: code.filter((each) => !isFinalBreak(each, code)),
      finalBreaks: [block?.statements ?? [], clause.statements].flatMap((list) =>
        list.filter((each) => isFinalBreak(each, list)),
      ),
    })
    shared = []
  }
  return branches
}

function isFinalBreak(statement: Statement, list: readonly Statement[]): boolean {
  return statement === list.at(-1) && ts.isBreakStatement(statement) && !statement.label
}
