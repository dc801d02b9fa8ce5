import type { Expression, Identifier, Node, SwitchStatement, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { findAll, isSameFunction } from '../syntax/nodes.js'
import { isUnknown, membersOf } from '../syntax/types.js'
import { isGuarded } from './flow.js'
import type { Outcome } from './outcome.js'
import { functionAround, isWritten, mentionsOf, scopeOf } from './writes.js'

export function awaits(root: Node): boolean {
  const isAwait = (node: Node): boolean =>
    ts.isAwaitExpression(node) ||
    (ts.isForOfStatement(node) && node.awaitModifier !== undefined) ||
    (ts.isVariableDeclarationList(node) && /^await\b/.test(node.getText()))
  return findAll(root, isAwait, isSameFunction).length > 0
}

/**
 * Whether the converted call must be awaited. A result that is returned need not be, unless a `try`,
 * a `using` or an iterator has to outlast the branch.
 */
export function mustAwaitCall(
  statement: SwitchStatement,
  { results, variable }: Outcome,
  isStored: boolean,
  checker: TypeChecker,
): boolean {
  if (!awaits(statement.caseBlock) || !(isStored || isGuarded(statement))) return false
  const mayBePromise = (result: Expression): boolean =>
    !ts.isAwaitExpression(result) &&
    membersOf(checker.getTypeAtLocation(result), checker).some(
      (type) => isUnknown(type) || type.getProperty('then'),
    )
  const promise = results.find(mayBePromise)
  if (promise)
    throw new Obstacle(
      `A branch awaits, so ${quoted(promise)} would be awaited too. Await it yourself, if that is right.`,
    )
  if (variable && isAssignedByOthers(variable, statement, checker))
    throw new Obstacle(
      `A branch awaits, so ${quoted(variable)} would be assigned later, and could undo another function's assignment. Assign a local variable instead.`,
    )
  return true
}

function isAssignedByOthers(
  variable: Identifier,
  statement: SwitchStatement,
  checker: TypeChecker,
): boolean {
  const home = functionAround(statement)
  return (
    scopeOf(variable, checker) !== home ||
    mentionsOf(variable, home, checker).some((it) => isWritten(it) && functionAround(it) !== home)
  )
}
