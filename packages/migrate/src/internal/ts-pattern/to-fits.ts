import type { CallExpression } from 'typescript'
import { Obstacle } from '../candidate.js'
import { indentAt, isFirstOnLine } from '../editing/lines.js'
import { ts } from '../project/typescript.js'
import { findAll, isHarmless } from '../syntax/nodes.js'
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

  // A value that runs code stays last: it may hold another call to convert, or change the pattern.
  if (!isHarmless(value) && findAll(value, ts.isCallOrNewExpression).length > 0) {
    rewrite.replaceCode(pattern.end, value.getStart(), ')(')
    return
  }
  const start = pattern.getStart()
  const gap = isFirstOnLine(file.text, start) ? `\n${indentAt(file.text, start)}` : ' '
  rewrite.wrap(start, pattern.end, `${value.getText()},${gap}`, '')
  rewrite.replaceCode(pattern.end, value.end, '')
}
