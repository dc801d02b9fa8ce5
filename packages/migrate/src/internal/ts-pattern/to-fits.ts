import type { CallExpression, Node } from 'typescript'
import { Obstacle } from '../candidate.js'
import { indentAt, isFirstOnLine } from '../editing/lines.js'
import { ts } from '../project/typescript.js'
import { findAll, isWritten } from '../syntax/nodes.js'
import { spotOf } from './chain.js'
import type { PatternJob } from './patterns/reading.js'
import { explainMisfit } from './to-cases.js'

/** `isMatching(pattern)` is `fits(pattern)`, and `isMatching(pattern, value)` is `fits(value, pattern)`. */
export function convertToFits(call: CallExpression, job: PatternJob): void {
  const { rewrite } = job
  const { checker, file } = rewrite.draft
  const [pattern, value] = call.arguments
  if (!pattern || call.arguments.some(ts.isSpreadElement))
    throw new Obstacle('Its arguments are spread. Write them out.')

  rewrite.replaceCode(call.getStart(), call.arguments.pos, `${rewrite.use('fits')}(`)
  if (value) job.convert(pattern, spotOf(value, checker), job)
  else job.convert(pattern, { types: [checker.getAnyType()] }, { ...job, isKept: true })
  explainMisfit(pattern, rewrite)
  if (!value) return

  // The order stays where code runs: it may change the other argument, or hold a call to convert.
  const runsCode = (node: Node): boolean =>
    ts.isCallLikeExpression(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node)
  if (findAll(value, runsCode).length > 0 || findAll(call, isWritten).length > 0) {
    rewrite.replaceCode(pattern.end, value.getStart(), ')(')
    return
  }
  const start = pattern.getStart()
  const gap = isFirstOnLine(file.text, start) ? `\n${indentAt(file.text, start)}` : ' '
  rewrite.wrap(start, pattern.end, `${value.getText()},${gap}`, '')
  rewrite.replaceCode(pattern.end, value.end, '')
}
