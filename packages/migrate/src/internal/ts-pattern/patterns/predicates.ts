// What every predicate that replaces a pattern has to mind.
import type { Expression, TypeChecker } from 'typescript'
import { Obstacle } from '../../candidate.js'
import type { Rewrite } from '../../editing/rewrite.js'
import { quoted } from '../../output/place.js'
import { ts } from '../../project/typescript.js'
import { isHarmless, isTypeScript, unwrap } from '../../syntax/nodes.js'
import { symbolOf } from '../../syntax/symbols.js'
import { constantOf } from '../../syntax/tags.js'
import type { PatternJob } from './reading.js'

/** The parameter of a new predicate. In a `const`, or deep in helpers, nothing else gives it a type. */
export function predicateParameter(name: string, { draft }: Rewrite): string {
  return isTypeScript(draft.file) ? `(${name}: unknown)` : draft.style.parameter(name)
}

/** A pattern read its argument when it was made. A predicate reads it each time that it tests. */
export function requireReadableLater(argument: Expression, job: PatternJob): void {
  const isSame = job.isKept ? isConstant(argument, job.rewrite.draft.checker) : isHarmless(argument)
  if (!isSame)
    throw new Obstacle(`A predicate would read ${quoted(argument)} later. Put it in a const first.`)
}

function isConstant(given: Expression, checker: TypeChecker): boolean {
  const node = unwrap(given)
  const declaration = ts.isIdentifier(node) && symbolOf(node, checker)?.valueDeclaration
  if (declaration) return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0
  return ts.isLiteralExpression(node) || constantOf(node, checker) !== undefined
}
