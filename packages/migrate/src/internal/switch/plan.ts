import type { SwitchStatement, VariableDeclaration } from 'typescript'
import { Obstacle } from '../candidate.js'
import type { Draft } from '../editing/draft.js'
import { quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { isAbsent, membersOf, tracksAbsence } from '../syntax/types.js'
import { branchesOf, type SwitchBranch } from './branches.js'
import { requireClearTable, requireNoScanner } from './clarity.js'
import { declarationFor } from './declaration.js'
import { isForAbsent, requireTableLabels } from './labels.js'
import { requireImportInReach, type SentFunctions } from './no-imports.js'
import { requireSeparableBranches } from './obstacles.js'
import { requireStillCompiled } from './react.js'
import { requireNoRecursion } from './recursion.js'
import { type SwitchSubject, subjectOf } from './subject.js'
import { missingDefault } from './unknown-tags.js'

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
  /** The `_` that stands for a missing `default`. */
  addedFallback: string | undefined
  /** Whether the type allows a value with no tag, which the `_` of `when` does not take. */
  needsNone: boolean
}

/** Throws an `Obstacle` unless a table surely does what the `switch` does, and reads as well. */
export function planSwitch(
  statement: SwitchStatement,
  { throwOnUnknown, sent }: SwitchSettings,
  draft: Draft,
): SwitchPlan {
  const { checker } = draft
  const branches = branchesOf(statement)
  const tagTypes = membersOf(checker.getTypeAtLocation(statement.expression), checker)
  requireImportInReach(statement, sent)
  requireTableLabels(statement, branches, tagTypes, checker)
  requireSeparableBranches(statement, branches, checker)
  requireNoRecursion(statement, checker)
  requireNoScanner(statement, checker)
  requireStillCompiled(statement, draft)
  const declaration = declarationFor(statement, branches, checker)
  const subject = subjectOf(statement, branches, checker)
  const shared = branches.filter((it) => it.labels.length > 1 && !isForAbsent(it, checker))
  requireClearTable(statement, branches, shared)
  // Any property may be a getter.
  if (shared.length > 0 && !ts.isIdentifier(subject.value))
    throw new Obstacle(
      `\`oneOf\` would evaluate ${quoted(subject.value)} a second time. Put it in a const first.`,
    )

  const addedFallback = missingDefault(statement, branches, declaration, throwOnUnknown, checker)
  const mayLackTag =
    subject.key !== undefined && (tagTypes.some(isAbsent) || !tracksAbsence(checker))
  const needsNone = mayLackTag && !branches.some((it) => isForAbsent(it, checker))
  return { statement, branches, subject, declaration, addedFallback, needsNone }
}
