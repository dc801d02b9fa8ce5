// Finds the conversion behind each new error, by putting conversions back until it goes.
import type { Candidate } from '../candidate.js'
import type { Project } from '../project/project.js'
import type { Problem } from './problems.js'
import { holds, likelyCauses } from './suspects.js'
import type { Trials } from './trials.js'

/** The search for the shortest start of `suspects` that has to be put back for an error to go. */
interface Search {
  problem: Problem
  suspects: Candidate[]
  /** With this many put back, the error is still there. */
  tooFew: number
  /** With this many it is gone, once that is known. */
  enough?: number
}

/** Some of the conversions that cause these errors, each with one of its errors. At least one. */
export function findCulprits(
  problems: Problem[],
  converted: Candidate[],
  trials: Trials,
  { subprojects }: Project,
): Map<Candidate, Problem> {
  const byFile = new Map<string, Candidate[]>()
  for (const candidate of converted) {
    const { fileName } = candidate.draft.file
    if (!byFile.has(fileName)) byFile.set(fileName, [])
    byFile.get(fileName)?.push(candidate)
  }

  const culprits = new Map<Candidate, Problem>()
  const blame = (candidate: Candidate | undefined, problem: Problem): void => {
    if (candidate && !culprits.has(candidate)) culprits.set(candidate, problem)
  }
  for (const problem of problems) {
    const inFile = byFile.get(problem.fileName) ?? []
    if (problem.isInNewImport) for (const candidate of inFile) blame(candidate, problem)
    // No trial is needed where a wrong guess only means converting it another way.
    const around = inFile.filter(({ node }) => holds(node, problem.position)).at(-1)
    if (around && around.rewrites.length > 1) blame(around, problem)
  }
  if (culprits.size > 0) return culprits

  trials.dropProgram()
  const searches = problems.map((problem): Search => {
    const holder = subprojects.find(({ files }) => files.has(problem.fileName))
    return {
      problem,
      suspects: holder ? likelyCauses(problem, byFile, holder.original) : [],
      tooFew: 0,
    }
  })
  const together = independent(searches)
  run(together, converted, trials)
  for (const { problem, suspects, enough = 0 } of together) blame(suspects[enough - 1], problem)
  if (culprits.size > 0) return culprits

  // With everything put back the project is as it was, so this search ends with a culprit.
  const { problem, suspects: likely } = searches[0] as Search
  const distance = ({ node }: Candidate): number => Math.abs(node.pos - problem.position)
  const nearby = [...(byFile.get(problem.fileName) ?? [])].sort((a, b) => distance(a) - distance(b))
  const last: Search = {
    problem,
    suspects: [...new Set([...likely, ...nearby, ...converted])],
    tooFew: 0,
  }
  run([last], converted, trials)
  blame(last.suspects[(last.enough ?? 1) - 1], problem)
  return culprits
}

/** Searches that can share their trials: none puts back first what may be another's culprit. */
function independent(searches: Search[]): Search[] {
  const firsts = new Set<Candidate>()
  const laters = new Set<Candidate>()
  return searches.filter(({ suspects: [first, ...rest] }) => {
    if (!first || laters.has(first) || rest.some((each) => firsts.has(each))) return false
    firsts.add(first)
    for (const each of rest) laters.add(each)
    return true
  })
}

/** Doubles the number that is put back until the error goes, and then halves the gap. */
function run(searches: Search[], converted: Candidate[], trials: Trials): void {
  const isOpen = ({ suspects, tooFew, enough }: Search): boolean =>
    enough === undefined ? tooFew < suspects.length : enough > tooFew + 1
  const nextCount = ({ suspects, tooFew, enough }: Search): number =>
    enough === undefined
      ? Math.min(Math.max(1, tooFew * 2), suspects.length)
      : Math.ceil((tooFew + enough) / 2)

  for (let open = searches.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
    const suspected = open.flatMap((search) => search.suspects.slice(0, nextCount(search)))
    const putBack = new Set(suspected.flatMap(({ group }) => group))
    trials.convert(converted.filter((candidate) => !putBack.has(candidate)))
    const files = [...new Set(open.map(({ problem }) => problem.fileName))]
    const remaining = new Set(trials.newProblems(files, 'Tracing new errors').map(({ id }) => id))
    for (const search of open) {
      if (remaining.has(search.problem.id)) search.tooFew = nextCount(search)
      else search.enough = nextCount(search)
    }
  }
}
