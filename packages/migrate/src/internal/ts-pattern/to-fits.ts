import type { CallExpression } from 'typescript'
import { Obstacle } from '../candidate.js'
import { indentAt, isFirstOnLine } from '../editing/lines.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import { isFixedName } from '../syntax/symbols.js'
import { spotOf } from './chain.js'
import type { PatternJob } from './patterns/reading.js'
import { runsOwnCode, stepsIn } from './read-order.js'
import { explainMisfit } from './to-cases.js'

/** `isMatching(pattern)` is `fits(pattern)`, and `isMatching(pattern, value)` is `fits(value, pattern)`. */
export function convertToFits(call: CallExpression, job: PatternJob): void {
  const { rewrite } = job
  const { checker, file } = rewrite.draft
  const [pattern, value] = call.arguments
  if (!pattern || call.arguments.some(ts.isSpreadElement))
    throw new Obstacle('Its arguments are spread. Write them out.')

  rewrite.replaceCode(call.getStart(), call.arguments.pos, `${rewrite.use('fits')}(`)
  const spot = value ? spotOf(value, checker) : { types: [checker.getAnyType()] }
  job.convert(pattern, spot, job)
  explainMisfit(pattern, rewrite)
  if (!value) return

  // The order stays where code runs: it may change the other argument, or hold a call to convert.
  const mayBeChanged = runsOwnCode(pattern, checker) && !isFixedName(value, checker)
  const holdsCall = findAll(value, ts.isCallLikeExpression).length > 0
  if (mayBeChanged || holdsCall || stepsIn(value).length > 0) {
    rewrite.replaceCode(pattern.end, value.getStart(), ')(')
    return
  }
  const start = pattern.getStart()
  const gap = isFirstOnLine(file.text, start) ? `\n${indentAt(file.text, start)}` : ' '
  rewrite.wrap(start, pattern.end, `${value.getText()},${gap}`, '')
  rewrite.replaceCode(pattern.end, value.end, '')
}
