// Finds the conversion behind a new error, by putting conversions back until it goes.
import type { Candidate } from '../candidate.js'
import { holds } from '../syntax/nodes.js'
import type { Problem } from './problems.js'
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
): Map<Candidate, Problem> {
  const culprits = new Map<Candidate, Problem>()
  // No trial is needed where a wrong guess only means converting it another way.
  for (const problem of problems) {
    const [nearest] = nearby(problem, converted)
    const isGuess = nearest && holds(nearest.node, problem.position) && nearest.rewrites.length > 1
    if (isGuess) culprits.set(nearest, problem)
  }
  if (culprits.size > 0) return culprits

  // Most errors come from their own file, so each file's first is traced in the same trials.
  const firsts = problems.filter(({ fileName }, at) => fileName !== problems[at - 1]?.fileName)
  const found = trace(firsts, (problem) => nearby(problem, converted), converted, trials)
  if (found.size > 0) return found

  // With everything put back the project is as it was, so this search ends with a culprit.
  return trace(problems.slice(0, 1), () => converted, converted, trials)
}

/** The candidates in an error's file: those around it, innermost first, and then the nearest. */
function nearby({ fileName, position }: Problem, candidates: Candidate[]): Candidate[] {
  const distance = ({ node }: Candidate): number =>
    Math.max(node.getStart() - position, position + 1 - node.end, 0)
  return candidates
    .filter(({ draft }) => draft.file.fileName === fileName)
    .sort(
      (one, other) =>
        distance(one) - distance(other) || one.node.getWidth() - other.node.getWidth(),
    )
}

/** Doubles the number that is put back until the error goes, and then halves the gap. */
function trace(
  problems: Problem[],
  suspectsFor: (problem: Problem) => Candidate[],
  converted: Candidate[],
  trials: Trials,
): Map<Candidate, Problem> {
  const searches = problems.map(
    (it): Search => ({ problem: it, suspects: suspectsFor(it), tooFew: 0 }),
  )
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
  return new Map(
    searches.flatMap(({ problem, suspects, enough }) =>
      enough ? [[suspects[enough - 1] as Candidate, problem]] : [],
    ),
  )
}
