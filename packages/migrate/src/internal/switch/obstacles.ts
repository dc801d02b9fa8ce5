// What a branch may do that a handler, being a function of its own, cannot.
import type { Node, SwitchStatement, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { contains, findAll, isSameFunction, scopedNamesIn, unwrap } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import { isUnknown } from '../syntax/types.js'
import type { SwitchBranch } from './branches.js'
import { alwaysExits, functionAround, targetOf } from './flow.js'
import { assignsOrThrows, type Outcome } from './outcome.js'
import { isHookCall } from './react.js'
import { isWritten } from './variables.js'

export function requireSeparableBranches(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  { assignments }: Outcome,
  checker: TypeChecker,
): void {
  const refuse = (nodes: Node[], reason: (place: string, code: string) => string): void => {
    if (nodes[0]) throw new Obstacle(reason(placeOf(nodes[0]), quoted(nodes[0])))
  }
  const inside = (test: (node: Node) => boolean, enter = isSameFunction): Node[] =>
    branches.flatMap(({ holder }) => findAll(holder, test, enter))
  const anywhere = (): boolean => true

  refuse(
    inside(ts.isSwitchStatement, anywhere),
    (place) => `It holds another switch, at ${place}. Move that into a function.`,
  )
  for (const branch of branches) {
    const { holder, statements, finalBreaks } = branch
    const isLast = holder === statement.caseBlock.clauses.at(-1)
    const stops = isLast || finalBreaks.length > 0
    if (alwaysExits(statements) || (assignments.length > 0 && stops && assignsOrThrows(branch)))
      continue
    refuse(
      statements.slice(-1).filter((last) => neverReturns(last, checker)),
      (place, code) =>
        `Only its \`asserts\` or \`never\` type says that ${code} ends the branch, at ${place}. Use return or throw there.`,
    )
    refuse([holder], (place) =>
      stops
        ? `The branch at ${place} can end with no result. Give it one, or throw.`
        : `The branch at ${place} can fall through to the next. Give it its own result.`,
    )
  }
  const finalBreaks = new Set<Node>(branches.flatMap((branch) => branch.finalBreaks))
  refuse(
    inside(
      (it) =>
        ts.isBreakOrContinueStatement(it) &&
        !finalBreaks.has(it) &&
        !contains(statement.caseBlock, targetOf(it) ?? statement),
    ),
    (place, code) => `A handler cannot jump as ${code} does at ${place}. Use if and else.`,
  )
  refuse(
    inside(ts.isYieldExpression),
    (place) => `A handler cannot yield, as the branch does at ${place}.`,
  )
  refuse(
    inside(awaits),
    (place) =>
      `A branch awaits at ${place}. An async handler would change when the code after it runs.`,
  )
  refuse(
    inside(isHookCall),
    (place) => `A branch calls a React hook at ${place}. Move it into a component of its own.`,
  )
  refuse(
    inside(isTallLiteral, anywhere),
    (place) => `The string at ${place} spans lines, so indenting it would change it.`,
  )
  refuse(
    inside((it) => narrowsOuterVariable(it, statement, checker)).filter(
      (it) => !assignments.some(({ left }) => left === it),
    ),
    (place, name) =>
      `A branch assigns ${name} at ${place}, which the compiler would not see in a handler.`,
  )
  refuse(
    assignments
      .map(({ right }) => unwrap(right))
      .filter((it) => ts.isFunctionLike(it) || ts.isClassExpression(it)),
    (place) =>
      `The function or class at ${place} takes its name from the variable, which it would lose.`,
  )
  refuse(
    branches.flatMap((branch) => sharedVariables(branch, statement, checker)),
    (_, name) => `${name} is visible outside its branch. Declare it with let or const, in braces.`,
  )
}

function neverReturns(statement: Node, checker: TypeChecker): boolean {
  const call = ts.isExpressionStatement(statement) && statement.expression
  const type =
    call && ts.isCallExpression(call) && checker.getResolvedSignature(call)?.declaration?.type
  if (!type) return false
  const isGivenFalse = call.arguments[0]?.kind === ts.SyntaxKind.FalseKeyword
  return type.kind === ts.SyntaxKind.NeverKeyword || (ts.isTypePredicateNode(type) && isGivenFalse)
}

/** An assignment narrows a variable for the rest of its own function, if its type is a union or is not given. */
function narrowsOuterVariable(
  node: Node,
  statement: SwitchStatement,
  checker: TypeChecker,
): boolean {
  if (!ts.isIdentifier(node) || !isWritten(node)) return false
  const symbol = localSymbolOf(node, checker)
  const declaration = symbol?.valueDeclaration
  if (!symbol || !declaration || contains(statement, declaration)) return false
  const type = checker.getTypeOfSymbol(symbol)
  return (
    functionAround(declaration) === functionAround(statement) && (type.isUnion() || isUnknown(type))
  )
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

/** Each `var`, and each name that one branch declares and another uses. */
function sharedVariables(
  { holder }: SwitchBranch,
  statement: SwitchStatement,
  checker: TypeChecker,
): Node[] {
  const hoisted = findAll(holder, ts.isVariableDeclarationList, isSameFunction)
    .filter(({ flags }) => !(flags & ts.NodeFlags.BlockScoped))
    .flatMap(({ declarations }) => declarations.map(({ name }) => name))
  const isInOtherBranch = (declaration: Node): boolean =>
    declaration.getSourceFile() === holder.getSourceFile() &&
    contains(statement.caseBlock, declaration) &&
    !contains(holder, declaration)
  const borrowed = scopedNamesIn(holder).filter((name) =>
    localSymbolOf(name, checker)?.declarations?.some(isInOtherBranch),
  )
  return [...hoisted, ...borrowed]
}
