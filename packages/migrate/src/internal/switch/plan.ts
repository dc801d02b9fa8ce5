import type { Expression, SwitchStatement, VariableDeclaration } from 'typescript'
import { Obstacle } from '../candidate.js'
import type { Draft } from '../editing/draft.js'
import { quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { isAbsent, membersOf, tracksAbsence } from '../syntax/types.js'
import type { SwitchBranch } from './branches.js'
import { isAbsentLabel, requireTableLabels } from './labels.js'
import { literalsToKeep } from './literal-results.js'
import { requireImportInReach, type SentFunctions } from './no-imports.js'
import { requireSeparableBranches } from './obstacles.js'
import { type Assignment, declarationFor, type Outcome } from './outcome.js'
import { requireStillCompiled } from './react.js'
import { requireNoRecursion } from './recursion.js'
import { type SwitchSubject, subjectOf } from './subject.js'
import { ignoringHandler, namesEveryTag, withFinalStatement } from './unknown-tags.js'

export interface SwitchSettings {
  throwOnUnknown: boolean
  sent: SentFunctions
}

/** All that is known about a `switch` that can be converted. */
export interface SwitchPlan {
  statement: SwitchStatement
  branches: SwitchBranch[]
  subject: SwitchSubject
  /** The `let` that the call initialises. With none, its result is returned. */
  declaration: VariableDeclaration | undefined
  assignments: Assignment[]
  /** The results that need `as const`. */
  literals: Expression[]
  /** The `_` that stands for a missing `default`. */
  addedFallback: string | undefined
  /** Whether the type allows a value with no tag, which the `_` of `when` does not take. */
  needsNone: boolean
}

/** Throws an `Obstacle` unless a table surely does what the `switch` does. */
export function planSwitch(
  statement: SwitchStatement,
  written: SwitchBranch[],
  outcome: Outcome,
  { throwOnUnknown, sent }: SwitchSettings,
  draft: Draft,
): SwitchPlan {
  const { checker } = draft
  const { expression } = statement
  const { assignments } = outcome
  const branches = assignments.length > 0 ? written : withFinalStatement(statement, written)
  const tagTypes = membersOf(checker.getTypeAtLocation(expression), checker)
  requireImportInReach(statement, sent)
  requireTableLabels(statement, written, tagTypes, checker)
  requireSeparableBranches(statement, branches, outcome, checker)
  requireNoRecursion(statement, checker)
  requireStillCompiled(statement, draft)
  const declaration = declarationFor(statement, outcome, checker)

  const subject = subjectOf(statement, branches, checker)
  const isForAbsent = ({ labels }: SwitchBranch): boolean =>
    labels.some((label) => isAbsentLabel(label, checker))
  const shared = branches.filter((it) => it.labels.length > 1 && !isForAbsent(it))
  if (shared.length === 1 && branches.every((it) => it.isDefault || it === shared[0]))
    throw new Obstacle('All its cases share one branch, which a table would not make clearer.')
  // Any property may be a getter.
  if (shared.length > 0 && !ts.isIdentifier(subject.value))
    throw new Obstacle(
      `\`oneOf\` would evaluate ${quoted(subject.value)} a second time. Put it in a const first.`,
    )

  const isExhaustive = namesEveryTag(branches, tagTypes, checker)
  const last = branches.at(-1)?.holder
  const finalResult = last && ts.isReturnStatement(last) && last.expression
  const mayLackTag = tagTypes.some(isAbsent) || !tracksAbsence(checker)
  return {
    statement,
    branches,
    subject,
    declaration,
    assignments,
    literals: literalsToKeep(
      statement,
      [...outcome.results, ...(finalResult ? [finalResult] : [])],
      checker,
    ),
    addedFallback: branches.some(({ isDefault }) => isDefault)
      ? undefined
      : ignoringHandler(statement, declaration, { isExhaustive, throwOnUnknown }, checker),
    needsNone: subject.key !== undefined && mayLackTag && !branches.some(isForAbsent),
  }
}
