import type { Node } from 'typescript'
import { type Candidate, isConverted } from '../candidate.js'
import type { EditedFile } from '../editing/apply.js'
import { placeAt } from '../output/place.js'
import { isInstalled } from '../project/folders.js'
import type { Project } from '../project/project.js'
import { holds } from '../syntax/nodes.js'
import { findCulprits } from './blame.js'
import type { Problem } from './problems.js'
import { Trials } from './trials.js'

/** Rules out rewrites until the whole project has no new error, and gives the files as they then are. */
export function prove(candidates: Candidate[], project: Project): ReadonlyMap<string, EditedFile> {
  const trials = new Trials(project)
  const allFiles = project.subprojects
    .flatMap(({ files }) => [...files.keys()])
    .filter((fileName) => !isInstalled(fileName))

  // The files that are likely to have errors are settled first, as that is quicker.
  let doubtful = candidates.filter(isConverted).map(({ draft }) => draft.file.fileName)
  for (;;) {
    const converted = candidates.filter(isConverted)
    const edited = trials.convert(converted)
    if (converted.length === 0) return edited
    let problems = trials.newProblems([...new Set(doubtful)], 'Checking what changed')
    if (problems.length === 0)
      problems = trials.newProblems([...new Set(allFiles)], 'Checking the whole project')
    if (problems.length === 0) return edited

    for (const [culprit, problem] of findCulprits(problems, converted, trials)) {
      if (culprit.rewrites.length === 1)
        culprit.reason = [reasonFor(culprit, problem, project), culprit.reason].join(' ').trim()
      culprit.rewrites.shift()
    }
    doubtful = problems.map(({ fileName }) => fileName)
  }
}

const longestMessage = 200

function reasonFor(
  { node, rewrites, draft }: Candidate,
  problem: Problem,
  project: Project,
): string {
  const { fileName, position, message } = problem
  const [file = draft.file] = project.subprojects.flatMap(({ files }) => files.get(fileName) ?? [])
  const isAt = (part: Node): boolean => fileName === draft.file.fileName && holds(part, position)
  const advice =
    rewrites[0]?.explanations.find((each) => isAt(each.node) && each.message.test(message))
      ?.meaning ??
    (isAt(node)
      ? 'A part of it gets another type. Annotate what the error names, or convert it yourself.'
      : 'Its result gets another type. Declare the type of the variable or function that takes it.')
  const shown = message.length > longestMessage ? `${message.slice(0, longestMessage)}…` : message
  return `${advice} Converted, it gives an error at ${placeAt(file, position)}: ${shown}`
}
