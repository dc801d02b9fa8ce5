// What a branch may do that a handler, being a function of its own, cannot.
import type { Node, SwitchStatement, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { contains, findAll, isSameFunction, isScopedName, isWritten } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import { isExit, returns, type SwitchBranch } from './branches.js'
import { isHookCall } from './react.js'
import { functionAround } from './surroundings.js'

export function requireSeparableBranches(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  checker: TypeChecker,
): void {
  const mustReturn = returns(statement)
  for (const { holder, statements, assignment } of branches) {
    const last = statements.at(-1) ?? holder
    if (!isExit(last) && (mustReturn || !assignment))
      throw new Obstacle(
        `A branch ends with ${quoted(last)} at ${placeOf(last)}. End it with a result or a throw: falling through, or a call that \`asserts\`, does not count.`,
      )
  }

  const refuse = (test: (node: Node) => boolean, reason: string, enter = isSameFunction): void => {
    const [found] = branches.flatMap((it) =>
      it.statements.flatMap((each) => findAll(each, test, enter)),
    )
    if (found) throw new Obstacle(`${reason} See ${quoted(found)} at ${placeOf(found)}.`)
  }
  const anywhere = (): boolean => true
  refuse(ts.isSwitchStatement, 'It holds another switch. Move that into a function.', anywhere)
  const outsideLoops = (it: Node): boolean =>
    isSameFunction(it) && !ts.isIterationStatement(it, false)
  refuse(ts.isBreakOrContinueStatement, 'A handler cannot jump. Use if and else.', outsideLoops)
  refuse(ts.isYieldExpression, 'A handler cannot yield.')
  refuse(awaits, 'A branch awaits, and an async handler would change when later code runs.')
  refuse(isHookCall, 'A branch calls a React hook. Move it into a component of its own.')
  refuse(isTallLiteral, 'A string spans lines, so indenting it would change it.', anywhere)
  refuse(isVar, 'A `var` is visible outside its branch. Use let or const.')
  refuse(
    (it) => isFromOtherBranch(it, statement, checker),
    'One branch uses a name that another declares. Declare it in each, in braces.',
    anywhere,
  )
  refuse(
    (it) =>
      assignsLocal(it, statement, checker) &&
      !branches.some(({ assignment }) => assignment?.variable === it),
    'A branch assigns a variable, which the compiler would not see in a handler.',
  )
}

/** An assignment narrows a variable for the rest of its own function only. */
function assignsLocal(node: Node, statement: SwitchStatement, checker: TypeChecker): boolean {
  const symbol = ts.isIdentifier(node) && isWritten(node) ? localSymbolOf(node, checker) : undefined
  return (symbol?.declarations ?? []).some(
    (it) => !contains(statement, it) && functionAround(it) === functionAround(statement),
  )
}

function isFromOtherBranch(node: Node, statement: SwitchStatement, checker: TypeChecker): boolean {
  const clauseOf = (part: Node): Node | undefined =>
    ts.findAncestor(part, ({ parent }) => parent === statement.caseBlock)
  const declarations = isScopedName(node) ? localSymbolOf(node, checker)?.declarations : []
  return (declarations ?? []).map(clauseOf).some((clause) => clause && clause !== clauseOf(node))
}

function awaits(node: Node): boolean {
  return (
    ts.isAwaitExpression(node) ||
    (ts.isForOfStatement(node) && node.awaitModifier !== undefined) ||
    (ts.isVariableDeclarationList(node) && /^await\b/.test(node.getText()))
  )
}

function isTallLiteral(node: Node): boolean {
  return (
    (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && node.getText().includes('\n')
  )
}

function isVar(node: Node): boolean {
  return ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped)
}
