import type { Candidate } from '../candidate.js'
import type { FileChange } from '../output/changes.js'
import type { LeftCall } from '../output/place.js'
import { showProgress } from '../output/progress.js'
import { freePrograms } from '../project/memory.js'
import type { Project } from '../project/project.js'
import { findCaughtErrors } from './caught-errors.js'
import { callsInComponents } from './components.js'
import { findCalls } from './find-calls.js'
import { outsideImporters } from './outside-files.js'
import { uninstallAdvice } from './remaining-uses.js'
import { storedPatternsFor } from './stored-patterns.js'
import { missingTypesAdvice, requireSupportedVersion } from './versions.js'

export interface Findings {
  calls: Candidate[]
  /** The patterns in variables, which have to be converted along with those calls. */
  storedPatterns: Candidate[]
  /** The calls in files that the compiler does not read. */
  unread: LeftCall[]
  /** The report's last paragraphs, once the changes are known. */
  advise(changes: FileChange[]): string[]
}

/** Finds a project's uses of ts-pattern, and the ways to convert each. */
export function findingsIn(project: Project): Findings {
  const { sources, subprojects } = project
  requireSupportedVersion(sources)
  const missingTypes = missingTypesAdvice(sources)
  const outside = outsideImporters(project)
  const caught = findCaughtErrors(sources, outside)
  const selected = sources.filter(({ isSelected }) => isSelected)
  const calls = selected.flatMap((source, done) => {
    if (done > 0 && source.subproject !== selected[done - 1]?.subproject) freePrograms(subprojects)
    showProgress('Converting', done, selected.length)
    return findCalls(source, caught)
  })
  return {
    calls: calls.map(({ candidate }) => candidate),
    storedPatterns: storedPatternsFor(calls, sources, outside),
    unread: callsInComponents(outside, project),
    advise: (changes) => [...missingTypes, uninstallAdvice(project, outside, changes)],
  }
}
