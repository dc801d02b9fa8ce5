import type { Node } from 'typescript'
import { type Candidate, candidateFor } from '../candidate.js'
import { draftOf } from '../editing/draft.js'
import { Rewrite } from '../editing/rewrite.js'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import { branchesOf } from './branches.js'
import { explainErrors } from './explanations.js'
import { outcomeOf } from './outcome.js'
import { planSwitch, type SwitchSettings } from './plan.js'
import { convertToTable } from './to-table.js'

/** A candidate for each `switch` in a file that yields a value, and the others. */
export function findSwitches(
  { file, subproject }: Source,
  settings: SwitchSettings,
): { candidates: Candidate[]; others: Node[] } {
  const candidates: Candidate[] = []
  const others: Node[] = []
  for (const statement of findAll(file, ts.isSwitchStatement)) {
    const branches = branchesOf(statement)
    const outcome = outcomeOf(statement, branches)
    if (!outcome) {
      others.push(statement)
      continue
    }
    const draft = draftOf(file, subproject)
    const propose = (): Rewrite[] => {
      const rewrite = new Rewrite(draft)
      convertToTable(planSwitch(statement, branches, outcome, settings, draft), rewrite)
      explainErrors(statement, rewrite)
      return [rewrite]
    }
    candidates.push(candidateFor(statement, draft, propose))
  }
  return { candidates, others }
}
