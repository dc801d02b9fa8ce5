// Patterns that are kept in a `const`, in this file or another.
import type { Expression, TypeChecker } from 'typescript'
import { draftOf } from '../../editing/draft.js'
import { Rewrite } from '../../editing/rewrite.js'
import { ts } from '../../project/typescript.js'
import { unwrap } from '../../syntax/nodes.js'
import { symbolOf } from '../../syntax/symbols.js'
import { keepFunctionsOut } from './functions.js'
import type { PatternJob, Reading, Spot, StoredUse } from './reading.js'
import { keysIn } from './shapes.js'

/**
 * Reads the pattern that `node` names, or gives `undefined` if it names none. The variable is not
 * edited here: it becomes a candidate of its own, once all its uses are known.
 */
export function followVariable(node: Expression, spot: Spot, job: PatternJob): Reading | undefined {
  const { subproject, checker } = job.rewrite.draft
  const found = storedAt(node, checker)
  if (!found || job.following.includes(found.declaration)) return undefined

  const file = found.declaration.getSourceFile()
  const trial: PatternJob = {
    ...job,
    rewrite: new Rewrite(draftOf(file, subproject)),
    storedUses: [],
    following: [...job.following, found.declaration],
  }
  const pattern = unwrap(found.pattern)
  const isObject = ts.isObjectLiteralExpression(pattern)
  const reading = job.convert(pattern, { types: spot.types, hasNoFunction: isObject }, trial)
  if (isObject) keepFunctionsOut(node, keysIn(pattern), spot, job)
  if (trial.rewrite.edits.length + trial.storedUses.length > 0) job.storedUses.push(found)
  return reading
}

/** What `name` or `module.name` is defined as. */
function storedAt(
  node: Expression,
  checker: TypeChecker,
): (StoredUse & { pattern: Expression }) | undefined {
  const reference = ts.isPropertyAccessExpression(node) ? node.name : node
  if (!ts.isIdentifier(reference)) return undefined
  const declaration = symbolOf(reference, checker)?.valueDeclaration
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined
  const isConst = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
  const pattern = declaration.initializer
  return isConst && pattern ? { reference, declaration, pattern } : undefined
}
