// What a branch may do that a handler, being a function of its own, cannot.
import type { Node, SwitchStatement, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { contains, findAll, isHarmless, isSameFunction, scopedNamesIn } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import type { SwitchBranch } from './branches.js'
import { alwaysExits, jumpsIn, targetOf } from './flow.js'
import { isHookCall } from './react.js'

export function requireSeparableBranches(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  checker: TypeChecker,
): void {
  const refuse = (node: Node | undefined, reason: (node: Node) => string): void => {
    if (node) throw new Obstacle(reason(node))
  }
  const { caseBlock } = statement
  const inside = (test: (node: Node) => boolean): Node | undefined =>
    findAll(caseBlock, test, isSameFunction)[0]

  refuse(
    branches.slice(0, -1).find((it) => it.finalBreaks.length === 0 && !alwaysExits(it.statements))
      ?.clause,
    (clause) =>
      `The branch at ${placeOf(clause)} can fall through to the next. Give it its own result.`,
  )
  const finalBreaks: Node[] = branches.flatMap((branch) => branch.finalBreaks)
  refuse(
    jumpsIn(caseBlock).find(
      (jump) => !finalBreaks.includes(jump) && !contains(caseBlock, targetOf(jump) ?? statement),
    ),
    (jump) => `A handler cannot jump as ${quoted(jump)} does at ${placeOf(jump)}. Use if and else.`,
  )
  refuse(
    inside(ts.isYieldExpression),
    (node) => `A handler cannot yield, as the branch does at ${placeOf(node)}.`,
  )
  refuse(
    inside(isHookCall),
    (call) =>
      `A branch calls a React hook at ${placeOf(call)}. Move it into a component of its own.`,
  )
  refuse(
    branches.map((branch) => sharedVariable(branch, statement, checker)).find((name) => name),
    (name) =>
      `${quoted(name)} is visible outside its branch. Declare it with let or const, in braces.`,
  )
  refuse(
    branches
      .flatMap(({ labels }) => labels)
      .find((it) => !isHarmless(it) || it.getText() === 'NaN'),
    (label) => `The case ${quoted(label)} is not a plain value. Keep it, or use if and else.`,
  )
}

/** A `var`, or a name that one branch declares and another uses. */
function sharedVariable(
  { clause }: SwitchBranch,
  statement: SwitchStatement,
  checker: TypeChecker,
): Node | undefined {
  const hoisted = findAll(clause, ts.isVariableDeclarationList, isSameFunction).find(
    ({ flags }) => !(flags & ts.NodeFlags.BlockScoped),
  )
  const isInOtherBranch = (declaration: Node): boolean =>
    declaration.getSourceFile() === clause.getSourceFile() &&
    contains(statement.caseBlock, declaration) &&
    !contains(clause, declaration)
  return (
    hoisted?.declarations[0]?.name ??
    scopedNamesIn(clause).find((name) =>
      localSymbolOf(name, checker)?.declarations?.some(isInOtherBranch),
    )
  )
}
