// The new code reads some things at another moment, which shows only if code runs in between.
import type { Expression, Node, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { mayChangeThings, stepsIn } from '../syntax/effects.js'
import { findAll, isInline, isScopedName } from '../syntax/nodes.js'
import { canReadTwice, isFixedName, symbolOf } from '../syntax/symbols.js'
import { constantOf } from '../syntax/tags.js'
import { isFromTsPattern } from './api.js'
import type { PatternJob } from './patterns/reading.js'

/** A pattern read its argument when it was made. A predicate reads it each time that it tests. */
export function readLater(argument: Expression, job: PatternJob): void {
  const { checker } = job.rewrite.draft
  // A sticky expression keeps its place from one test to the next, so it must not be made anew.
  const isSticky = ts.isRegularExpressionLiteral(argument) && /y\w*$/.test(argument.text)
  const isLiteral = ts.isLiteralExpression(argument) || constantOf(argument, checker)
  if (!isSticky && (isLiteral || isFixedName(argument, checker))) return
  if (isSticky || job.isKept || !canReadTwice(argument, checker))
    throw new Obstacle(`A predicate would read ${quoted(argument)} later. Put it in a const first.`)
  job.lateReads.push(argument)
}

/** Leaves the call if one of the job's predicates may change what is now read after it. */
export function requireSameReads({ predicates, lateReads: [read], rewrite }: PatternJob): void {
  const changer = read && predicates.find((each) => mayChangeThings(each, rewrite.draft.checker))
  if (changer)
    throw new Obstacle(
      `${quoted(changer)} may change what ${quoted(read)} reads, which would now be read after it. Read that part into a const first, or in the handler.`,
    )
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
  const early = laterArguments.find((each) => runsOwnCode(each, checker))
  if (early)
    throw new Obstacle(
      `ts-pattern 4 evaluates ${quoted(early)} before it tests any arm, and @unions would not. Put it in a const first.`,
    )
  const mayChange = (node: Node): node is Expression =>
    (ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      isScopedName(node)) &&
    node.getText() !== 'undefined' &&
    !isFromTsPattern(symbolOf(node, checker)) &&
    !isFixedName(node, checker)
  const isEvaluated = (node: Node): boolean => !isInline(node) && !ts.isTypeNode(node)
  const lateReads = laterArguments.flatMap((each) => findAll(each, mayChange, isEvaluated))
  requireSameReads({ ...job, lateReads })
}
