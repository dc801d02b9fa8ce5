// Whether code may change something, so that it matters when other code reads it.
import type { Expression, Node, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll, isInline, isWritten } from './nodes.js'
import { definitionOf, symbolOf } from './symbols.js'

/** The built-in functions that predicates mostly call, none of which changes anything. */
const readers =
  /^(Boolean|Number|String|is[A-Z]\w*|has|includes|(starts|ends)With|some|every|trim|to(Lower|Upper)Case)$/

/** The parts of an expression that run code or assign as it is evaluated. */
export function stepsIn(node: Node): Node[] {
  const isStep = (each: Node): boolean =>
    ts.isCallLikeExpression(each) ||
    ts.isAwaitExpression(each) ||
    ts.isYieldExpression(each) ||
    isWritten(each)
  return findAll(node, isStep, (each) => !isInline(each))
}

/** False only for a function that is seen to read, and do nothing else. */
export function mayChangeThings(
  callee: Expression,
  checker: TypeChecker,
  seen: Node[] = [],
): boolean {
  const definition = definitionOf(callee, checker)
  if (!definition) return !isBuiltInReader(callee, checker)
  if (seen.includes(definition)) return false
  const isFunction = (node: Expression): boolean =>
    checker.getTypeAtLocation(node).getCallSignatures().length > 0
  return [...definition.parameters, definition.body ?? definition]
    .flatMap(stepsIn)
    .some(
      (step) =>
        !ts.isCallExpression(step) ||
        [step.expression, ...step.arguments.filter(isFunction)].some((each) =>
          mayChangeThings(each, checker, [...seen, definition]),
        ),
    )
}

function isBuiltInReader(callee: Expression, checker: TypeChecker): boolean {
  const symbol = symbolOf(callee, checker)
  const fileName = symbol?.declarations?.[0]?.getSourceFile().fileName ?? ''
  return /\/lib\.es[\w.]+\.d\.ts$/.test(fileName) && readers.test(symbol?.name ?? '')
}
