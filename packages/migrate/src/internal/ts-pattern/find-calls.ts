import type { CallExpression } from 'typescript'
import { candidateFor, Obstacle } from '../candidate.js'
import { draftOf } from '../editing/draft.js'
import { Rewrite } from '../editing/rewrite.js'
import type { Source } from '../project/project.js'
import { tsPatternCallsIn } from './callees.js'
import type { CaughtErrors } from './caught-errors.js'
import { linksAfter, readChain, throwsIfUnmatched } from './chain.js'
import { startJob } from './patterns/convert.js'
import type { PatternJob } from './patterns/reading.js'
import type { PatternUser } from './stored-patterns.js'
import { planTable } from './table-plan.js'
import { convertToCases, endByThrowing } from './to-cases.js'
import { convertToFits } from './to-fits.js'
import { convertToTable } from './to-table.js'

/** A candidate for each call of `match` and `isMatching` in a file. */
export function findCalls(source: Source, caught: CaughtErrors): PatternUser[] {
  const { file, subproject } = source
  const calls = tsPatternCallsIn(source)
  if (calls.length === 0) return []
  const draft = draftOf(file, subproject)
  return calls.map(({ call, name }) => {
    const job = startJob(new Rewrite(draft))
    const whole = name === 'match' ? (linksAfter(call).at(-1)?.call ?? call) : call
    const candidate = candidateFor(whole, draft, () => {
      if (name === 'match') return rewritesForChain(call, job, caught)
      convertToFits(call, job)
      return [job.rewrite]
    })
    return { candidate, storedUses: candidate.rewrites.length > 0 ? job.storedUses : [] }
  })
}

function rewritesForChain(start: CallExpression, job: PatternJob, caught: CaughtErrors): Rewrite[] {
  const { draft } = job.rewrite
  const chain = readChain(start, draft.checker)
  const throws = throwsIfUnmatched(chain)
  if (throws && caught.onlyTheirs)
    throw new Obstacle(
      `${caught.onlyTheirs} looks for NonExhaustiveError, which this would no longer throw. Make that file accept UnmatchedValueError from @unions/pattern too.`,
    )

  convertToCases(chain, job)
  const rewrites = [job.rewrite]
  if (chain.ending?.method.text === 'run') {
    const unchecked = startJob(new Rewrite(draft))
    convertToCases(chain, unchecked)
    endByThrowing(chain.ending, unchecked.rewrite)
    job.rewrite.replaceNode(chain.ending.method, 'exhaustive')
    rewrites.push(unchecked.rewrite)
  }

  const plan = !(throws && caught.expectsOurs) && planTable(chain, draft)
  if (!plan) return rewrites
  const table = new Rewrite(draft)
  convertToTable(chain, plan, table)
  return [table, ...rewrites]
}
