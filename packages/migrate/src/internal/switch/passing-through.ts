// A `switch` whose branches return may still let a tag pass through, to the code after it.
import type { Expression, Node, Statement, SwitchStatement, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { spansLines } from '../editing/lines.js'
import { ts } from '../project/typescript.js'
import { findAll, isSameFunction, unusedName, unwrap } from '../syntax/nodes.js'
import { hasFlag, isUnknown, membersOf, tracksAbsence } from '../syntax/types.js'
import { awaits } from './awaiting.js'
import type { SwitchBranch } from './branches.js'
import { alwaysExits, endsFunction, siblingsOf, statementAfter } from './flow.js'
import { isHookCall } from './react.js'
import { functionAround } from './writes.js'

/** How such a tag is handled once converted. With neither of these, none passes. */
export interface PassingThrough {
  /** The `return` or `throw` after the `switch`, which becomes its fallback. */
  finalStatement?: Statement
  /** The `const` for the result, which is returned unless it is `undefined`. */
  resultName?: string
}

export function passingThrough(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  checker: TypeChecker,
): PassingThrough {
  const fallback = branches.find(({ isDefault }) => isDefault)
  if (alwaysExits(fallback?.statements ?? []) || endsFunction(statement)) return {}
  const next = statementAfter(statement)
  if (!fallback && next && canBeFallback(next)) return { finalStatement: next }

  const isDefined = findAll(statement, ts.isReturnStatement, isSameFunction).every(
    ({ expression }) => expression && !mayBeUndefined(expression, checker),
  )
  if (!isDefined || siblingsOf(statement).length === 0)
    throw new Obstacle(
      'An unknown tag goes on to the code after the switch. Give it a default that returns or throws.',
    )
  // Each of several in one function gets a name of its own.
  const home = functionAround(statement)
  const earlier = siblingsOf(statement).filter(
    (it) => ts.isSwitchStatement(it) && it.pos < statement.pos,
  )
  return {
    resultName: unusedName(earlier.length > 0 ? `result${earlier.length + 1}` : 'result', home),
  }
}

function canBeFallback(statement: Statement): boolean {
  const mustStay = (node: Node): boolean =>
    ts.isSwitchStatement(node) || ts.isYieldExpression(node) || isHookCall(node)
  return (
    (ts.isReturnStatement(statement) || ts.isThrowStatement(statement)) &&
    !awaits(statement) &&
    !hasTallLiteral(statement) &&
    findAll(statement, mustStay).length === 0
  )
}

function mayBeUndefined(result: Expression, checker: TypeChecker): boolean {
  if (!tracksAbsence(checker)) return !ts.isLiteralExpression(result)
  // The type of `list[index]` often leaves out that there may be no such element.
  return (
    ts.isElementAccessExpression(unwrap(result)) ||
    membersOf(checker.getTypeAtLocation(result), checker).some(
      (type) => isUnknown(type) || hasFlag(type, ts.TypeFlags.VoidLike),
    )
  )
}

/** Whether a statement holds a string or a template that would change if it were indented. */
export function hasTallLiteral(statement: Statement): boolean {
  const { text } = statement.getSourceFile()
  return findAll(statement, (it) => ts.isStringLiteral(it) || ts.isTemplateLiteralToken(it)).some(
    (literal) => spansLines(text, literal.getStart(), literal.end),
  )
}
