import type { Node } from 'typescript'
import { type Candidate, candidateFor } from '../candidate.js'
import { draftOf } from '../editing/draft.js'
import { Rewrite } from '../editing/rewrite.js'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import { yieldsValue } from './branches.js'
import { planSwitch, type SwitchSettings } from './plan.js'
import { keepReturnType } from './result-type.js'
import { convertToTable } from './to-table.js'

/** A candidate for each `switch` in a file that yields a value, and the others. */
export function findSwitches(
  { file, subproject }: Source,
  settings: SwitchSettings,
): { candidates: Candidate[]; others: Node[] } {
  const switches = findAll(file, ts.isSwitchStatement)
  const candidates = switches.filter(yieldsValue).map((statement) => {
    const draft = draftOf(file, subproject)
    return candidateFor(statement, draft, () => {
      const plan = planSwitch(statement, settings, draft)
      const rewrite = new Rewrite(draft)
      convertToTable(plan, rewrite)
      if (!plan.declaration) keepReturnType(statement, rewrite)
      rewrite.explain(
        statement,
        'A handler may not see how a property, a `let` or a destructured field was narrowed. If so, keep the whole value in a const, and switch on its tag.',
        /is possibly|does not exist on type|is not assignable to|is of type 'unknown'/,
      )
      return [rewrite]
    })
  })
  return { candidates, others: switches.filter((it) => !yieldsValue(it)) }
}
