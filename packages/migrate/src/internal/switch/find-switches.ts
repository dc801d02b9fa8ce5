import type { Node } from 'typescript'
import { type Candidate, candidateFor, Obstacle } from '../candidate.js'
import { draftOf } from '../editing/draft.js'
import { Rewrite } from '../editing/rewrite.js'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import { branchesOf } from './branches.js'
import { explainErrors } from './explanations.js'
import { outcomeOf } from './outcome.js'
import { planSwitch } from './plan.js'
import { requireStillCompiled } from './react.js'
import { convertToCases } from './to-cases.js'
import { convertToTable } from './to-table.js'
import type { WriteTest } from './writes.js'

/** A candidate for each `switch` in a file that yields a value, and the others. */
export function findSwitches(
  { file, subproject }: Source,
  isEverWritten: WriteTest,
): { candidates: Candidate[]; others: Node[] } {
  const candidates: Candidate[] = []
  const others: Node[] = []
  for (const statement of findAll(file, ts.isSwitchStatement)) {
    const { checker } = subproject
    const branches = branchesOf(statement)
    const outcome = outcomeOf(statement, branches, checker)
    if (!outcome) {
      others.push(statement)
      continue
    }
    const draft = draftOf(file, subproject)
    const propose = (): Rewrite[] => {
      const plan = planSwitch(statement, branches, outcome, isEverWritten, checker)
      requireStillCompiled(statement, draft)
      const rewrites = [convertToTable, convertToCases].flatMap((convert) => {
        const rewrite = new Rewrite(draft)
        explainErrors(statement, rewrite)
        return convert(plan, rewrite) ? [rewrite] : []
      })
      if (rewrites.length > 0) return rewrites
      throw new Obstacle('It can only become `cases`, where the default comes last. Move it there.')
    }
    candidates.push(candidateFor(statement, draft, propose))
  }
  return { candidates, others }
}
