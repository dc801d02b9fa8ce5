import type { CaseOrDefaultClause, Expression, Statement, SwitchStatement } from 'typescript'
import { afterTrailingComments } from '../editing/lines.js'
import { ts } from '../project/typescript.js'

/** Some clauses of a `switch` that share their code, or the statement that serves as its `default`. */
export interface SwitchBranch {
  clauses: CaseOrDefaultClause[]
  /** What holds the code: the last of the clauses, or that statement. */
  holder: CaseOrDefaultClause | Statement
  /** Where the labels end, with any comment on their line. */
  codeStart: number
  labels: Expression[]
  isDefault: boolean
  /** The code, without the braces around it and the `break` that ends it. */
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
      holder: clause,
      codeStart: afterTrailingComments(clause.getSourceFile().text, clause.statements.pos),
      labels: shared.filter(ts.isCaseClause).map(({ expression }) => expression),
      isDefault: shared.some(ts.isDefaultClause),
      statements: code.filter((each) => !isFinalBreak(each, code)),
      finalBreaks: [block?.statements ?? [], clause.statements].flatMap((list) =>
        list.filter((each) => isFinalBreak(each, list)),
      ),
    })
    shared = []
  }
  return branches
}

/** The `return` or `throw` after a `switch`, as its `default`. */
export function asDefault(holder: Statement): SwitchBranch {
  return {
    clauses: [],
    holder,
    codeStart: holder.getStart(),
    labels: [],
    isDefault: true,
    statements: [holder],
    finalBreaks: [],
  }
}

function isFinalBreak(statement: Statement, list: readonly Statement[]): boolean {
  return statement === list.at(-1) && ts.isBreakStatement(statement) && !statement.label
}
