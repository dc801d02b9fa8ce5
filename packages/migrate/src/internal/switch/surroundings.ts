// What stands around a statement.
import type { Node, Statement } from 'typescript'
import { ts } from '../project/typescript.js'

/** The statement before (-1) or after (1) this one in its block. */
export function neighbourOf(statement: Statement, step: -1 | 1): Statement | undefined {
  const { parent } = statement
  return ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isCaseOrDefaultClause(parent)
    ? parent.statements[parent.statements.indexOf(statement) + step]
    : undefined
}

export function functionAround(node: Node): Node {
  return ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile()
}
