// The new code reads some things at another moment, which shows only if code runs in between.
import type { Expression, Node, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { findAll, isInline, isScopedName, isWritten } from '../syntax/nodes.js'
import { isFixedName, symbolOf } from '../syntax/symbols.js'
import { isFromTsPattern } from './api.js'
import type { PatternJob } from './patterns/reading.js'

/** The parts of an expression that run code or assign as it is evaluated. */
export function stepsIn(node: Node): Node[] {
  const isStep = (each: Node): boolean =>
    ts.isCallLikeExpression(each) ||
    ts.isAwaitExpression(each) ||
    ts.isYieldExpression(each) ||
    isWritten(each)
  return findAll(node, isStep, (each) => !isInline(each))
}

/** Whether evaluating a pattern runs anything but ts-pattern's helpers. */
export function runsOwnCode(pattern: Expression, checker: TypeChecker): boolean {
  return stepsIn(pattern).some(
    (step) => !ts.isCallExpression(step) || !isFromTsPattern(symbolOf(step.expression, checker)),
  )
}

/** Version 4 evaluated the arguments of every method before it tested an arm. */
export function requireNoEarlyReads(laterArguments: Expression[], job: PatternJob): void {
  const { checker } = job.rewrite.draft
  const early = laterArguments.find(
    (each) =>
      runsOwnCode(each, checker) || (job.predicates.length > 0 && readsState(each, checker)),
  )
  if (early)
    throw new Obstacle(
      `ts-pattern 4 evaluates ${quoted(early)} before it tests any arm, and @unions would not. Put it in a const first.`,
    )
}

/** Whether evaluating an expression reads something that a predicate could change. */
function readsState(expression: Expression, checker: TypeChecker): boolean {
  const mayChange = (node: Node): boolean =>
    (ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      isScopedName(node)) &&
    node.getText() !== 'undefined' &&
    !isFromTsPattern(symbolOf(node, checker)) &&
    !isFixedName(node, checker)
  const isEvaluated = (node: Node): boolean => !isInline(node) && !ts.isTypeNode(node)
  return findAll(expression, mayChange, isEvaluated).length > 0
}
