// A call to `when` and its handler add frames to the stack, so a recursion would overflow it sooner.
import type { Identifier, Node, SwitchStatement, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { placeOf } from '../output/place.js'
import { isInstalled } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { contains, findAll } from '../syntax/nodes.js'
import { symbolOf } from '../syntax/symbols.js'
import { functionAround } from './surroundings.js'

export function requireNoRecursion(statement: SwitchStatement, checker: TypeChecker): void {
  const home = functionAround(statement)
  if (ts.isSourceFile(home)) return
  const ownName = ts.getNameOfDeclaration(home as never)?.getText()
  const leadsBack = (code: Node): boolean =>
    (code.getSourceFile() === home.getSourceFile() && contains(code, home)) ||
    // A method of an interface or a base class may be this one.
    ((ts.isTypeElement(code) || ts.isClassElement(code)) &&
      ownName !== undefined &&
      code.name?.getText() === ownName)

  const reached = new Set([home])
  for (const code of reached)
    for (const [callee, name] of calleesOf(code, checker)) {
      if (leadsBack(callee))
        throw new Obstacle(
          `Its function may call itself, through ${placeOf(name)}. With handlers, it would overflow the stack sooner.`,
        )
      reached.add(callee)
    }
}

const known = new WeakMap<Node, Map<Node, Identifier>>()

/** The project's code that some code may run, each with a name that leads there. */
function calleesOf(code: Node, checker: TypeChecker): Map<Node, Identifier> {
  const callees =
    known.get(code) ??
    new Map(
      findAll(code, ts.isIdentifier, (node) => !ts.isTypeNode(node))
        .filter((name) => !isDeclared(name))
        .flatMap((name) => codeBehind(name, checker).map((callee) => [callee, name] as const)),
    )
  known.set(code, callees)
  return callees
}

function isDeclared(name: Identifier): boolean {
  const { parent } = name
  const isUse = ts.isPropertyAccessExpression(parent) || ts.isShorthandPropertyAssignment(parent)
  return !isUse && 'name' in parent && parent.name === name
}

function codeBehind(name: Identifier, checker: TypeChecker): Node[] {
  const { parent } = name
  // `tools.walk` leads to `walk` alone, and not to all that `tools` holds.
  const isOwner = ts.isPropertyAccessExpression(parent) && parent.expression === name
  if (isOwner && !/^(call|apply|bind)$/.test(parent.name.text)) return []
  const use = ts.isPropertyAccessExpression(parent) && !isOwner ? parent : name
  const call = ts.isCallOrNewExpression(use.parent) && use.parent.expression === use && use.parent
  const signature = call && checker.getResolvedSignature(call)?.declaration
  return [...(symbolOf(name, checker)?.declarations ?? []), ...(signature ? [signature] : [])]
    .filter(
      (it) => !it.getSourceFile().isDeclarationFile && !isInstalled(it.getSourceFile().fileName),
    )
    .filter(
      (it) =>
        ts.isFunctionLike(it) ||
        ts.isExportAssignment(it) ||
        ('initializer' in it && it.initializer) ||
        (call && ts.isTypeElement(it)),
    )
}
