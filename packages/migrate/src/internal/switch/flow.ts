// Where a statement leads at run time. The types are not trusted, as an unknown tag ignores them.
import type { BreakOrContinueStatement, Node, Statement } from 'typescript'
import { ts } from '../project/typescript.js'

/** Whether some statements surely end in a `return` or a `throw`, unless they jump. */
export function alwaysExits(statements: readonly (Statement | undefined)[]): boolean {
  return statements.some((statement) => {
    if (!statement) return false
    if (ts.isBlock(statement)) return alwaysExits(statement.statements)
    if (ts.isIfStatement(statement))
      return alwaysExits([statement.thenStatement]) && alwaysExits([statement.elseStatement])
    if (ts.isTryStatement(statement)) {
      const { tryBlock, catchClause, finallyBlock } = statement
      const both = alwaysExits([tryBlock]) && (!catchClause || alwaysExits([catchClause.block]))
      return both || alwaysExits([finallyBlock])
    }
    return ts.isReturnStatement(statement) || ts.isThrowStatement(statement)
  })
}

/** The loop, `switch` or labelled statement that a jump ends or continues. */
export function targetOf(jump: BreakOrContinueStatement): Node | undefined {
  return ts.findAncestor(jump, (node) => {
    if (jump.label) return ts.isLabeledStatement(node) && node.label.text === jump.label.text
    return (
      ts.isIterationStatement(node, false) ||
      (ts.isSwitchStatement(node) && ts.isBreakStatement(jump))
    )
  })
}

/** The statements that stand beside one in its block, with it among them. */
function siblingsOf({ parent }: Statement): readonly Statement[] {
  return ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isCaseOrDefaultClause(parent)
    ? parent.statements
    : []
}

export function statementBefore(statement: Statement): Statement | undefined {
  const siblings = siblingsOf(statement)
  return siblings[siblings.indexOf(statement) - 1]
}

export function statementAfter(statement: Statement): Statement | undefined {
  const siblings = siblingsOf(statement)
  return siblings[siblings.indexOf(statement) + 1]
}

/** Whether the function ends once this statement does, so that it may as well return. */
export function endsFunction(statement: Statement): boolean {
  const { parent } = statement
  if (ts.isFunctionLike(parent)) return true
  if (statementAfter(statement)) return false
  if (ts.isBlock(parent) || ts.isIfStatement(parent)) return endsFunction(parent)
  if (ts.isTryStatement(parent)) return parent.finallyBlock !== statement && endsFunction(parent)
  return ts.isCatchClause(parent) && endsFunction(parent.parent)
}

export function functionAround(node: Node): Node {
  return ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile()
}
