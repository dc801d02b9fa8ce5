import type { Node } from 'typescript'
import type { Draft } from './editing/draft.js'
import { packageOf } from './editing/import-names.js'
import type { Rewrite } from './editing/rewrite.js'
import { changeOf, isOnDisk, isReadOnly } from './output/changes.js'
import { missingPackages } from './project/packages.js'
import { ts } from './project/typescript.js'
import { isTypeScript } from './syntax/nodes.js'

/** A piece of code that may be converted: a call, or a pattern kept in a variable. */
export interface Candidate {
  node: Node
  draft: Draft
  /** The ways to convert it that are not ruled out, best first. The first is the one in use. */
  rewrites: Rewrite[]
  /** Why it is left alone, once no rewrite remains. */
  reason?: string
  /** The candidates that are converted all together or not at all, this one among them. */
  group: Candidate[]
}

/** Thrown while a candidate is read, to leave it alone. The message is the reason. */
export class Obstacle extends Error {}

/** Makes a candidate, with those of the rewrites from `propose` that its file can use. */
export function candidateFor(node: Node, draft: Draft, propose: () => Rewrite[]): Candidate {
  const candidate: Candidate = { node, draft, rewrites: [], group: [] }
  candidate.group.push(candidate)
  try {
    const proposed = propose()
    const obstacle = obstacleIn(draft)
    if (obstacle) throw new Obstacle(obstacle)
    candidate.rewrites = proposed.filter((rewrite) => packagesLackedBy(rewrite).length === 0)
    const lacked = [...new Set(proposed.flatMap(packagesLackedBy))]
    if (lacked.length > 0) candidate.reason = `It needs ${lacked.join(' and ')}, so install that.`
  } catch (error) {
    candidate.rewrites = []
    candidate.reason =
      error instanceof Obstacle
        ? error.message
        : `This tool failed on it (${error}). Convert it yourself.`
  }
  return candidate
}

export function isConverted({ group }: Candidate): boolean {
  return group.every(({ rewrites }) => rewrites.length > 0)
}

export function joinGroups(one: Candidate, other: Candidate): void {
  const group = [...new Set([...one.group, ...other.group])]
  for (const member of group) member.group = group
}

function packagesLackedBy({ imports, draft }: Rewrite): string[] {
  return [...imports].flatMap((name) => missingPackages(packageOf(name), draft))
}

function obstacleIn({ file, subproject }: Draft): string | undefined {
  const header = file.text.slice(0, file.getStart())
  const isChecked = isTypeScript(file) || subproject.options.checkJs
  if (/\/\/\/?\s*@ts-nocheck/.test(header) || !(isChecked || /\/\/\s*@ts-check/.test(header)))
    return 'The compiler does not check this file, so nothing can be proved. Turn checking on for it.'
  if (subproject.original.getSyntacticDiagnostics(file).length > 0)
    return 'This file has a syntax error. Fix that first.'
  if (!ts.isExternalModule(file))
    return 'This file is not an ES module, and an import would make it one. Add `export {}` if it can be.'
  if (isReadOnly(file.fileName)) return 'This file is read-only. Make it writable first.'
  if (!isOnDisk(changeOf(file, '')))
    return 'This file is not UTF-8, so its other bytes could not be kept. Save it as UTF-8.'
  return undefined
}
